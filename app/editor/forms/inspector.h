#pragma once

#include <QSplitter>

namespace epure {

class ElementForm;
class ElementTree;
class Session;

/// The left side of the window: the list of elements over the form and the end view of the selected one.
class Inspector : public QSplitter {
public:
    explicit Inspector(Session& session, QWidget* parent = nullptr);

    [[nodiscard]] ElementForm& form() const { return *m_form; }
    [[nodiscard]] QWidget& list() const;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    /// Gives the list room for its rows, as far as the document's forms can spare it.
    void fitList();

    const Session& m_session;
    ElementTree* m_list;
    ElementForm* m_form;
    bool m_isSplitByHand = false;
};

} // namespace epure
