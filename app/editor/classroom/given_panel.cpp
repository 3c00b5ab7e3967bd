#include "app/editor/classroom/given_panel.h"

#include "app/editor/classroom/parameter_row.h"
#include "app/editor/forms/parameter_name.h"
#include "app/editor/theme/markup.h"
#include "core/document/parameters.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

namespace epure {

GivenPanel::GivenPanel(Session& session, QWidget* parent)
    : QScrollArea(parent), m_session(session), m_variantRow(new QWidget), m_variants(new QComboBox) {
    setAccessibleName(Tr::tr("Given"));
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setWidgetResizable(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_variants->setObjectName(QStringLiteral("variants"));
    m_variants->setAccessibleName(Tr::tr("Variant"));
    m_variants->setEditable(true);
    m_variants->setInsertPolicy(QComboBox::NoInsert);
    m_variants->setCompleter(nullptr);
    m_variants->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_variants->lineEdit()->setPlaceholderText(Tr::tr("Own data"));
    auto* form = new QFormLayout(m_variantRow);
    form->setContentsMargins(0, 0, 0, 6);
    form->addRow(Tr::tr("Variant"), m_variants);
    auto* add = new QPushButton(Tr::tr("Add a parameter…"));
    setWidget(new QWidget);
    auto* column = new QVBoxLayout(widget());
    column->addWidget(m_variantRow);
    column->addStretch(1);
    column->addWidget(add);
    connect(add, &QPushButton::clicked, this, &GivenPanel::addParameter);
    connect(m_variants, &QComboBox::textActivated, this, &GivenPanel::choose);
    connect(m_variants->lineEdit(), &QLineEdit::editingFinished, this,
            [this] { choose(m_variants->currentText().trimmed()); });
    connect(&session, &Session::changed, this, &GivenPanel::refresh);
    refresh();
}

void GivenPanel::choose(const QString& name) {
    Document next = m_session.document();
    if (const Variant* variant = m_session.document().variants().find(name))
        chooseVariant(next, *variant);
    m_session.edit(Tr::tr("choose variant %1").arg(name), std::move(next), m_session.newGesture());
    refreshVariants();
}

void GivenPanel::addParameter() {
    Document next = m_session.document();
    if (const std::optional<QString> name = askParameterName(window(), next, {})) {
        next.setParameter(*name, 0.0);
        m_session.edit(Tr::tr("add %1").arg(*name), std::move(next), m_session.newGesture());
        focusParameter(*name);
    }
}

void GivenPanel::focusParameter(const QString& name) {
    for (ParameterRow* row : m_rows)
        if (row->name() == name)
            row->setFocus(Qt::TabFocusReason);
}

void GivenPanel::refreshVariants() {
    const QList<Variant>& rows = m_session.document().variants().rows;
    m_variantRow->setHidden(rows.isEmpty());
    if (std::exchange(m_listed, rows) != rows) {
        m_variants->clear();
        for (const Variant& variant : rows)
            m_variants->addItem(variant.name);
    }
    const Variant* present = presentVariant(m_session.document());
    m_variants->setCurrentIndex(present ? static_cast<int>(present - rows.constData()) : -1);
    m_variants->setEditText(present ? present->name : QString());
}

void GivenPanel::refresh() {
    refreshVariants();
    const std::vector<Parameter>& parameters = m_session.document().parameters();
    if (!std::ranges::equal(m_rows, parameters, {}, &ParameterRow::name, &Parameter::name)) {
        if (m_list) {
            m_list->setParent(nullptr);
            m_list->deleteLater();
        }
        m_list = new QWidget;
        m_rows.clear();
        auto* form = new QFormLayout(m_list);
        form->setContentsMargins({});
        for (const Parameter& parameter : parameters) {
            m_rows.push_back(new ParameterRow(m_session, parameter.name, m_list));
            form->addRow(htmlOf(symbolOfParameter(parameter.name)), m_rows.back());
        }
        dynamic_cast<QVBoxLayout&>(*widget()->layout()).insertWidget(1, m_list);
    }
    for (ParameterRow* row : m_rows)
        row->refresh();
}

} // namespace epure
