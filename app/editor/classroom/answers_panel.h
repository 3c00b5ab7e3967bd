#pragma once

#include "app/editor/session/session.h"
#include "core/classroom/answers.h"

#include <QScrollArea>

class QDoubleSpinBox;
class QLabel;

namespace epure {

class NumberEdit;

/// A field for each result of the working, where a student types an answer and has it marked.
class AnswersPanel : public QScrollArea {
public:
    explicit AnswersPanel(Session& session, QWidget* parent = nullptr);

protected:
    void showEvent(QShowEvent* event) override;

private:
    struct Row {
        std::size_t step;
        QString key;
        NumberEdit* edit;
        QLabel* mark;
        QLabel* hint;
    };

    void catchUp();
    void buildRows();
    void mark();
    void summarise(QString summary, const Derivation* firstWrong);

    Session& m_session;
    QDoubleSpinBox* m_tolerance;
    QLabel* m_summary;
    QWidget* m_questions = nullptr;
    std::vector<Derivation> m_steps;
    std::vector<Row> m_rows;
    /// The notation that the rows were built with.
    Notation m_notation;
    /// What was typed, by heading and symbol, so that it outlives a change of the problem.
    QHash<QString, QString> m_typed;
};

} // namespace epure
