#include "app/forms/text_editors.h"

#include "app/forms/number_edit.h"
#include "app/look/theme.h"
#include "core/document/edits.h"

#include <QAbstractItemView>
#include <QComboBox>
#include <QLayout>
#include <QWheelEvent>

namespace epure {
namespace {

/// Scrolling the form must not change the choices that pass under the pointer.
class CalmComboBox : public QComboBox {
public:
    using QComboBox::QComboBox;

protected:
    void wheelEvent(QWheelEvent* event) override {
        if (hasFocus())
            QComboBox::wheelEvent(event);
        else
            event->ignore();
    }
};

} // namespace

ListEditor::ListEditor(Session& session, ElementId element, const Field& field, QWidget* parent)
    : FieldEditor(session, element, field, parent), m_box(new CalmComboBox(this)) {
    m_box->setAccessibleName(field.label.translated());
    m_box->setFocusPolicy(Qt::StrongFocus);
    m_box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_box->setMinimumContentsLength(3);
    layout()->addWidget(m_box);
    setFocusProxy(m_box);
    connect(m_box, &QComboBox::activated, this, [this](int index) {
        apply(Entry(m_items[static_cast<std::size_t>(index)].second));
        endGesture();
    });
}

std::vector<ListEditor::Item> ListEditor::itemsFor(const Entry& entry) const {
    std::vector<Item> items;
    if (!field().emptyLabel.isEmpty())
        items.emplace_back(field().emptyLabel.translated(), Entry());
    for (std::size_t index = 0; index < field().options.size(); ++index)
        items.emplace_back(field().options[index].label.translated(), Chosen{index});
    if (field().type != FieldType::Reference)
        return items;
    for (const Element& other : session().document().elements())
        if (canBeReferredTo(session().document(), other) && !other.name().isEmpty())
            items.emplace_back(titleOf(other), other.name());
    if (std::ranges::find(items, entry, &Item::second) == items.end())
        items.emplace_back(textOfEntry(entry), entry);
    return items;
}

void ListEditor::display(const Entry& entry, bool isWrong) {
    if (std::vector<Item> items = itemsFor(entry); items != m_items) {
        m_items = std::move(items);
        m_box->clear();
        for (const Item& item : m_items)
            m_box->addItem(item.first);
        m_box->view()->setMinimumWidth(m_box->view()->sizeHintForColumn(0) + 24);
    }
    const std::optional<double> fallback = field().fallback;
    const Entry shown = isEmpty(entry) && fallback ? Chosen{static_cast<std::size_t>(*fallback)} : entry;
    m_box->setCurrentIndex(
        static_cast<int>(std::ranges::find(m_items, shown, &Item::second) - m_items.begin()));
    QPalette marked;
    if (isWrong)
        marked.setColor(QPalette::Button, inksOf(*this).washed(inksOf(*this).alarm, 0.3));
    m_box->setPalette(marked);
}

TextEditor::TextEditor(Session& session, ElementId element, const Field& field, QWidget* parent)
    : FieldEditor(session, element, field, parent), m_line(new LineEdit(this)) {
    m_line->setAccessibleName(field.label.translated());
    m_line->setPlaceholderText(field.emptyLabel.translated());
    layout()->addWidget(m_line);
    setFocusProxy(m_line);
    connect(m_line, &QLineEdit::textEdited, this,
            [this](const QString& text) { apply(text.isEmpty() ? Entry() : Entry(text)); });
    connect(m_line, &QLineEdit::editingFinished, this, [this] { endGesture(); });
}

void TextEditor::display(const Entry& entry, bool /*isWrong*/) {
    if (m_line->text() == textOfEntry(entry))
        return;
    m_line->setText(textOfEntry(entry));
    m_line->setCursorPosition(0);
}

} // namespace epure
