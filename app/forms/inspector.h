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

private:
    ElementTree* m_list;
    ElementForm* m_form;
};

} // namespace epure
