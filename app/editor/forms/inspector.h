#pragma once

#include <QSplitter>

namespace epure {

class ElementForm;
class ElementTree;
class Session;

/// The left side of the window: the list of elements, and below it the selected element's form and end view.
class Inspector : public QSplitter {
public:
    explicit Inspector(Session& session, QWidget* parent = nullptr);

    [[nodiscard]] ElementForm& form() const { return *m_form; }
    [[nodiscard]] QWidget& list() const;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    /// Makes the list tall enough for its rows, as long as enough height is left for the forms.
    void fitList();

    const Session& m_session;
    ElementTree* m_list;
    ElementForm* m_form;
    bool m_isSplitByHand = false;
};

} // namespace epure
