#pragma once

#include "app/editor/session/session.h"

#include <QScrollArea>

class QComboBox;
class QLabel;

namespace epure {

class ParameterRow;

/// The variant and the parameters alone: all that a student has to fill in.
class GivenPanel : public QScrollArea {
public:
    explicit GivenPanel(Session& session, QWidget* parent = nullptr);

    void focusParameter(const QString& name);

private:
    void refresh();
    void refreshVariants();
    void choose(const QString& name);
    void addParameter();

    Session& m_session;
    QWidget* m_variantRow;
    QComboBox* m_variants;
    QList<Variant> m_listed;
    QWidget* m_list = nullptr;
    std::vector<ParameterRow*> m_rows;
};

} // namespace epure
