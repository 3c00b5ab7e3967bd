#pragma once

#include <QWidget>
#include <optional>

class QLabel;
class QPushButton;

namespace epure {

class Session;
struct ElementType;

/// Lists the stages of a design in order, each marked as not done, passing or failing, and
/// any faults that prevent assembly.
class StageList : public QWidget {
public:
    explicit StageList(Session& session, QWidget* parent = nullptr);

    void refresh();

private:
    enum class State : std::uint8_t { NotDone, Passes, Fails };
    struct Stage {
        const ElementType* type;
        QPushButton* button;
        std::optional<State> state{};
    };

    [[nodiscard]] bool isDesign(const ElementType& type) const;
    [[nodiscard]] State stateOf(const ElementType& type) const;
    void begin(const ElementType& type);

    Session& m_session;
    std::vector<Stage> m_stages;
    QLabel* m_flaws;
};

} // namespace epure
