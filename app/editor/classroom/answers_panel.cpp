#include "app/editor/classroom/answers_panel.h"

#include "app/editor/forms/number_edit.h"
#include "app/editor/theme/markup.h"
#include "app/editor/theme/theme.h"
#include "core/member/sections.h"
#include "core/problems/kinds.h"
#include "core/solution/table_text.h"

#include <QApplication>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLabel>
#include <QShowEvent>
#include <QVBoxLayout>

namespace epure {
namespace {

QString keyOf(const Derivation& step) {
    return step.heading + u'\n' + step.symbol.plain();
}

/// A hint for what the step's symbol and heading do not say, such as "before rounding".
QString promptOf(const Derivation& step, const Scheme& scheme) {
    if (step.isRoundedLater)
        return Tr::tr("before rounding");
    const std::optional<std::pair<double, double>>& stretch = step.focus.stretch;
    const QString name =
        stretch && stretch->first == stretch->second ? pointName(scheme, stretch->first) : QString();
    return step.symbol.index.contains(name) || step.heading.endsWith(name) ? QString()
                                                                           : Tr::tr("at %1").arg(name);
}

QLabel* wrappingLabel(QWidget* parent) {
    auto* label = new QLabel(parent);
    label->setTextFormat(Qt::RichText);
    label->setWordWrap(true);
    return label;
}

QString inColour(const QString& html, const QColor& colour) {
    return QStringLiteral(R"(<span style="color:%1">%2</span>)").arg(colour.name(), html);
}

} // namespace

AnswersPanel::AnswersPanel(Session& session, QWidget* parent)
    : QScrollArea(parent), m_session(session), m_tolerance(new QDoubleSpinBox),
      m_summary(wrappingLabel(nullptr)) {
    setAccessibleName(Tr::tr("Check my answers"));
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setWidgetResizable(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_tolerance->setObjectName(QStringLiteral("tolerance"));
    m_tolerance->setRange(0.1, 20);
    m_tolerance->setDecimals(1);
    m_tolerance->setSingleStep(0.5);
    m_tolerance->setValue(2);
    m_tolerance->setSuffix(QStringLiteral(" %"));
    m_summary->setObjectName(QStringLiteral("answerSummary"));
    setWidget(new QWidget);
    auto* column = new QVBoxLayout(widget());
    auto* form = new QFormLayout;
    form->addRow(Tr::tr("Tolerance"), m_tolerance);
    column->addWidget(m_summary);
    column->addLayout(form);
    column->addStretch(1);
    connect(m_tolerance, &QDoubleSpinBox::valueChanged, this, &AnswersPanel::mark);
    connect(&session, &Session::settled, this, &AnswersPanel::catchUp);
    connect(&session, &Session::documentReplaced, this, [this] {
        m_typed.clear();
        m_rows.clear();
    });
}

void AnswersPanel::showEvent(QShowEvent* event) {
    catchUp();
    if (!m_rows.empty() && !event->spontaneous())
        m_rows.front().edit->setFocus();
}

void AnswersPanel::catchUp() {
    if (!isVisible())
        return;
    std::optional<Working> working = explain(m_session.document());
    widget()->setEnabled(working.has_value());
    if (!working)
        return m_summary->setText(Session::unsolvedNotice());
    m_steps = std::move(working->derivations);
    const auto isStillThere = [this](const Row& row) {
        return row.step < m_steps.size() && m_steps[row.step].isAsked && keyOf(m_steps[row.step]) == row.key;
    };
    if (m_rows.empty() || m_notation != m_session.document().notation() ||
        std::ssize(m_rows) != std::ranges::count_if(m_steps, &Derivation::isAsked) ||
        !std::ranges::all_of(m_rows, isStillThere))
        buildRows();
    mark();
}

void AnswersPanel::buildRows() {
    m_rows.clear();
    m_notation = m_session.document().notation();
    delete m_questions;
    m_questions = new QWidget;
    auto* grid = new QGridLayout(m_questions);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(3);
    QString heading;
    for (std::size_t index = 0; index < m_steps.size(); ++index) {
        const Derivation& step = m_steps[index];
        if (!step.isAsked)
            continue;
        if (std::exchange(heading, step.heading) != step.heading) {
            QLabel* title = wrappingLabel(m_questions);
            title->setText(QStringLiteral("<b>%1</b>").arg(heading.toHtmlEscaped()));
            grid->addWidget(title, grid->rowCount(), 0, 1, 3);
        }
        const Row row{index, keyOf(step), new NumberEdit(m_questions), new QLabel(m_questions),
                      wrappingLabel(m_questions)};
        row.edit->setObjectName(QStringLiteral("answer-") + step.symbol.plain());
        row.edit->setAccessibleName(m_notation.spelt(step.symbol).plain());
        row.edit->setNote(m_notation.unitName(step.gauge()));
        row.edit->setText(m_typed.value(row.key));
        row.edit->setPlaceholderText(promptOf(step, m_session.scheme()));
        row.mark->setFixedWidth(fontMetrics().height());
        row.hint->setObjectName(QStringLiteral("hint-") + step.symbol.plain());
        const int line = grid->rowCount();
        grid->addWidget(new QLabel(htmlOf(m_notation.spelt(step.symbol)), m_questions), line, 0);
        grid->addWidget(row.edit, line, 1);
        grid->addWidget(row.mark, line, 2);
        grid->addWidget(row.hint, line + 1, 0, 1, 3);
        connect(row.edit, &QLineEdit::textEdited, this,
                [this, row](const QString& text) { m_typed[row.key] = text; });
        connect(row.edit, &NumberEdit::left, this, &AnswersPanel::mark);
        connect(row.edit, &QLineEdit::returnPressed, this, [this] {
            mark();
            focusNextChild();
        });
        m_rows.push_back(row);
    }
    dynamic_cast<QVBoxLayout&>(*widget()->layout()).insertWidget(2, m_questions);
    m_questions->show();
}

void AnswersPanel::mark() {
    std::map<std::size_t, QString> answers;
    for (const Row& row : m_rows)
        if (!row.edit->text().trimmed().isEmpty())
            answers[row.step] = row.edit->text();
    const std::map<std::size_t, Marking> markings =
        markAnswers(m_steps, answers, m_tolerance->value(), m_notation);
    const Inks inks = inksOf(*this);
    const Derivation* firstWrong = nullptr;
    int right = 0;
    for (const Row& row : m_rows) {
        const auto found = markings.find(row.step);
        const Marking marking = found == markings.end() ? Marking() : found->second;
        const bool isRight = marking.mark == Marking::Mark::Right;
        QStringList hints;
        if (marking.mark == Marking::Mark::Unreadable)
            hints.push_back(Tr::tr("Enter a number.").toHtmlEscaped());
        if (marking.mark == Marking::Mark::Wrong && !firstWrong) {
            firstWrong = &m_steps[row.step];
            hints.push_back(QStringLiteral("↑ ") + Tr::tr("The first wrong step."));
        }
        if (marking.diagnosis)
            hints.push_back(htmlOf(marking.diagnosis->explanation().speltBy(m_notation)));
        right += static_cast<int>(found != markings.end() && isRight);
        row.mark->setText(found == markings.end()
                              ? QString()
                              : inColour(verdictMark(isRight), isRight ? inks.reaction : inks.alarm));
        row.edit->setMarked(!isRight);
        row.hint->setText(inColour(hints.join(u' '), inks.alarm));
        row.hint->setHidden(hints.isEmpty());
    }
    summarise(markings.empty()
                  ? Tr::tr("The results are hidden. Type any of your own, with their signs, and press Enter.")
                  : Tr::tr("Right: %1 of %2.").arg(right).arg(markings.size()),
              firstWrong);
}

void AnswersPanel::summarise(QString summary, const Derivation* firstWrong) {
    if (firstWrong) {
        summary +=
            u' ' + inColour(htmlOf(Prose::of(Tr::tr("The first wrong one is %1, under “%2”."),
                                             {m_notation.spelt(firstWrong->symbol), firstWrong->heading})),
                            inksOf(*this).alarm);
        if (isAncestorOf(QApplication::focusWidget()))
            m_session.select(firstWrong->focus.element.value_or(m_session.selection()));
    }
    if (m_session.hidesResults())
        m_session.setSpotlight(firstWrong ? firstWrong->focus.stretch : std::nullopt);
    m_summary->setText(summary);
}

} // namespace epure
