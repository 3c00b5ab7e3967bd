#include "app/cli/command_line.h"

#include "app/locale/language.h"
#include "core/document/files.h"
#include "core/document/format.h"
#include "core/problems/kinds.h"

#include <QCommandLineParser>
#include <QDir>

namespace epure::cli {
namespace {

std::vector<Command> allCommands() {
    return {solveCommand(), plotCommand(), reportCommand()};
}

QList<QCommandLineOption> commonOptions() {
    return {
        {QStringLiteral("lang"), Tr::tr("The language; the system's by default."), QStringLiteral("en|ru")},
        {QStringLiteral("set"), Tr::tr("Give a parameter of the file another value."),
         QStringLiteral("NAME=VALUE")},
        {{QStringLiteral("h"), QStringLiteral("help")}, Tr::tr("Show this help.")},
        {QStringLiteral("version"), Tr::tr("Show the version.")}};
}

QString optionLines(const QList<QCommandLineOption>& options) {
    QString lines;
    for (const QCommandLineOption& option : options) {
        QStringList names;
        for (const QString& name : option.names())
            names.push_back(QString(name.size() > 1 ? 2 : 1, u'-') + name);
        const QString usage = names.join(QStringLiteral(", ")) + u' ' + option.valueName();
        lines += QStringLiteral("  %1%2\n").arg(usage.leftJustified(22), option.description());
    }
    return lines;
}

QString helpText() {
    QString text;
    for (const Command& command : allCommands())
        text += QStringLiteral("epure-cli %1 FILE\n  %2\n%3\n")
                    .arg(command.name, command.summary, optionLines(command.options));
    return text + Tr::tr("With any command:") + u'\n' + optionLines(commonOptions());
}

/// Read apart from the rest, so that even a complaint about the arguments is in the right language.
std::optional<Language> languageAskedFor(const QStringList& arguments) {
    QCommandLineParser parser;
    parser.addOptions(commonOptions());
    parser.parse(arguments);
    const QString option = QStringLiteral("lang");
    return parser.isSet(option) ? languageFromCode(parser.value(option)) : Language::System;
}

Result<Document> withSettings(Document document, const QStringList& settings) {
    for (const QString& setting : settings) {
        const QString name = setting.section(u'=', 0, 0).trimmed();
        if (!setting.contains(u'='))
            return Error{Tr::tr("Option --set. Write “%1” as NAME=VALUE.").arg(setting)};
        if (!document.parameter(name))
            return Error{Tr::tr("Option --set. The file has no parameter “%1”.").arg(name)};
        document.setParameter(name, entryFromText(setting.section(u'=', 1)));
    }
    return document;
}

Outcome runOnFile(const Command& command, const QString& path, const QCommandLineParser& parser) {
    const QString where = QDir::toNativeSeparators(path) + QStringLiteral(": ");
    const Result<QByteArray> bytes = readFile(path, largestDocumentBytes);
    if (!bytes)
        return QFileInfo(path).size() > largestDocumentBytes ? Outcome::refused(bytes.error().message)
                                                             : Outcome::failed(bytes.error().message);
    const Result<Document> loaded = parseDocument(*bytes);
    if (!loaded)
        return Outcome::refused(where + loaded.error().message);
    const Result<Document> document = withSettings(*loaded, parser.values(QStringLiteral("set")));
    if (!document)
        return Outcome::refused(document.error().message);
    const Analysis analysis = analyse(*document);
    if (analysis.solution)
        return command.run({*document, analysis.scheme, *analysis.solution}, parser);
    QStringList lines;
    for (const Problem& problem : analysis.problems)
        lines.push_back(where + describe(problem, *document, FieldNaming::WithFileKey));
    return Outcome::refused(lines.join(u'\n'));
}

} // namespace

Outcome runCommandLine(const QStringList& arguments) {
    const std::optional<Language> language = languageAskedFor(arguments);
    applyLanguage(language.value_or(Language::System));
    if (!language)
        return Outcome::refused(Tr::tr("Option --lang must be en or ru."));

    QCommandLineParser parser;
    parser.addOptions(commonOptions());
    parser.parse(arguments);
    if (parser.isSet(QStringLiteral("help")))
        return {.output = helpText()};
    if (parser.isSet(QStringLiteral("version")))
        return {.output = QStringLiteral("Epure " EPURE_VERSION "\n")};

    const std::vector<Command> commands = allCommands();
    const auto command = std::ranges::find(commands, parser.positionalArguments().value(0), &Command::name);
    if (command == commands.end())
        return Outcome::refused(Tr::tr("Begin with one of these commands:") + QStringLiteral("\n\n") +
                                helpText());
    parser.addOptions(command->options);
    if (!parser.parse(arguments))
        return Outcome::refused(parser.errorText());
    if (parser.positionalArguments().size() != 2)
        return Outcome::refused(Tr::tr("Name one .epure file after the command."));
    return runOnFile(*command, parser.positionalArguments().back(), parser);
}

} // namespace epure::cli
