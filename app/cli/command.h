#pragma once

#include "core/document/result.h"
#include "core/solution/kind.h"

#include <QCommandLineOption>

#include <functional>

class QCommandLineParser;

namespace epure::cli {

enum class ExitStatus : std::uint8_t { Solved = 0, Failed = 1, Refused = 2 };

/// What a command has to say, and how the program then ends.
struct Outcome {
    ExitStatus status = ExitStatus::Solved;
    QString output{};
    QString errors{};

    [[nodiscard]] static Outcome refused(const QString& message) {
        return {ExitStatus::Refused, {}, message + u'\n'};
    }
    [[nodiscard]] static Outcome failed(const QString& message) {
        return {ExitStatus::Failed, {}, message + u'\n'};
    }
};

/// A document with its solution.
struct Solved {
    const Document& document;
    const Scheme& scheme;
    const Solution& solution;
};

struct Command {
    QString name;
    QString summary;
    QList<QCommandLineOption> options;
    std::function<Outcome(const Solved&, const QCommandLineParser&)> run;
};

[[nodiscard]] Command solveCommand();
[[nodiscard]] Command plotCommand();
[[nodiscard]] Command reportCommand();

[[nodiscard]] QCommandLineOption monoOption();
[[nodiscard]] QCommandLineOption tensionedOption();

/// An option's value, read as a field of this description is.
[[nodiscard]] Result<double> optionValue(const QString& name, const QString& text, const Field& field,
                                         const Document& document);

/// Each warning on a line of its own.
[[nodiscard]] QString warningLines(const Solution& solution);

} // namespace epure::cli
