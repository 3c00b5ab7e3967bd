#pragma once

#include "app/exports/report/report.h"
#include "app/figures/plots/figure_export.h"
#include "core/member/cut_off_part.h"

#include <QMap>
#include <QObject>

namespace epure {

class Session;

/// Where the member is cut for the method of sections.
struct CutPlace {
    double z = 0;
    Side kept = Side::Left;
    /// The diagram that the cut was last dragged in; null for the first bending moment.
    const Quantity* diagram = nullptr;

    bool operator==(const CutPlace&) const = default;
};

/// How figures are shown and exported. It is no part of a document, and is kept between runs.
class ViewOptions : public QObject {
    Q_OBJECT

public:
    explicit ViewOptions(QObject* parent = nullptr);

    [[nodiscard]] bool shows(const Diagram& diagram) const;
    void setShown(const Quantity& diagram, bool shown);
    /// Each kind of problem has its own choice of diagrams.
    void setKind(const char* key) { m_kind = QLatin1String(key); }

    /// The page of results that is in view; it is not kept between runs.
    [[nodiscard]] std::size_t page() const { return m_page; }
    void setPage(std::size_t page);
    [[nodiscard]] const std::optional<CutPlace>& cut() const { return m_cut; }
    void setCut(const std::optional<CutPlace>& cut);
    /// The part of the member that is left after the cut; nothing without a cut or a solution to show.
    [[nodiscard]] std::optional<CutOffPart> cutOffPart(const Session& session) const;

    [[nodiscard]] SchemeView schemeView() const { return m_schemeView; }
    void setSchemeView(SchemeView view);
    [[nodiscard]] Fibre fibre() const { return m_fibre; }
    void setFibre(Fibre fibre);
    [[nodiscard]] bool hasOwnScales() const { return m_hasOwnScales; }
    void setOwnScales(bool own);
    [[nodiscard]] bool isTextbook() const { return m_isTextbook; }
    void setTextbook(bool textbook);
    [[nodiscard]] bool exportsBlackAndWhite() const { return m_blackAndWhite; }
    void setExportsBlackAndWhite(bool blackAndWhite);
    [[nodiscard]] PictureSize pictureSize() const { return m_pictureSize; }
    void setPictureSize(PictureSize size);

    /// The session's scheme and the chosen diagrams, with its selection and its faults.
    [[nodiscard]] FigureContent figureOf(const Session& session) const;
    /// For the figures of a report.
    [[nodiscard]] FigureStyle exportStyle() const {
        return {m_blackAndWhite ? Inks::blackAndWhite() : Inks::light(), m_fibre, m_hasOwnScales};
    }

signals:
    void changed();

private:
    void store();

    /// By key, the diagrams that the user has switched on or off.
    QMap<QString, bool> m_shown;
    QString m_kind;
    SchemeView m_schemeView = SchemeView::Side;
    std::size_t m_page = 0;
    std::optional<CutPlace> m_cut;
    Fibre m_fibre = Fibre::Compressed;
    bool m_hasOwnScales = false;
    bool m_isTextbook = false;
    bool m_blackAndWhite = false;
    PictureSize m_pictureSize;
};

} // namespace epure
