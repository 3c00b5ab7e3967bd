#include "core/document/formula.h"

#include "core/document/units.h"
#include "core/mechanics/vector3.h"
#include "core/text/text.h"

#include <QRegularExpression>

#include <muParser.h>

namespace epure {
namespace {

constexpr qsizetype longestFormula = 500;

struct Function {
    const char* name;
    double (*apply)(double);
};

double tangentOfDegrees(double degrees) {
    const Vector3 direction = directionAt(degrees);
    return direction.y / direction.x;
}

constexpr std::array functions{
    Function{"sqrt", [](double value) { return std::sqrt(value); }},
    Function{"abs", [](double value) { return std::abs(value); }},
    Function{"sin", [](double degrees) { return directionAt(degrees).y; }},
    Function{"cos", [](double degrees) { return directionAt(degrees).x; }},
    Function{"tan", tangentOfDegrees},
    Function{"tg", tangentOfDegrees},
};

bool isFunction(const QString& name) {
    return std::ranges::any_of(
        functions, [&](const Function& function) { return name == QLatin1String(function.name); });
}

bool isPi(const QString& name) {
    return name == u"pi" || name == u"π";
}

Error unreadable(const QString& formula) {
    return {Tr::tr("“%1” is not a number or a formula. Type a number such as 2.5, with a unit if you wish.")
                .arg(formula.size() > 40 ? formula.left(40) + u'…' : formula)};
}

QString inAscii(QString symbols) {
    static const QRegularExpression times(QStringLiteral("[·⋅∙×]"));
    static const QRegularExpression minus(QStringLiteral("[−–]"));
    return symbols.replace(u',', u'.')
        .replace(times, QStringLiteral("*"))
        .replace(minus, QStringLiteral("-"));
}

/// muParser reads ASCII only, so names are replaced by their values before it sees the formula.
Result<std::string> withValuesForNames(const QString& formula, const NameLookup& valueOf) {
    static const QRegularExpression token(
        QStringLiteral(
            R"(\G\s*(?:([\p{L}_][\p{L}\p{N}_]*))"
            R"(|((?:[0-9]+[.,]?[0-9]*|[.,][0-9]+)(?:[eE][-+]?[0-9]+)?(?!\s*[\p{L}_])|[-+*/^()−–·⋅∙×])))"),
        QRegularExpression::UseUnicodePropertiesOption);
    QString plain;
    for (qsizetype position = 0; position < formula.size();) {
        const QRegularExpressionMatch match = token.match(formula, position);
        if (!match.hasMatch())
            return unreadable(formula);
        position = match.capturedEnd();
        const QString name = match.captured(1);
        if (name.isEmpty()) {
            plain += inAscii(match.captured(2)) + u' ';
        } else if (isFunction(name)) {
            plain += name;
        } else {
            const Result<double> value = isPi(name) ? std::numbers::pi : valueOf(name);
            if (!value)
                return value.error();
            plain += u'(' + QString::number(*value, 'g', 17) + u')';
        }
    }
    return plain.toStdString();
}

} // namespace

Result<double> evaluateFormula(const QString& formula, const NameLookup& valueOf) {
    if (formula.size() > longestFormula)
        return Error{Tr::tr("The formula is longer than %1 characters. Shorten it.").arg(longestFormula)};
    const Result<std::string> plain = withValuesForNames(formula.trimmed(), valueOf);
    if (!plain)
        return plain.error();
    try {
        // Making a parser costs many times more than using one.
        static thread_local mu::Parser parser = [] {
            mu::Parser made;
            made.ClearFun();
            for (const Function& function : functions)
                made.DefineFun(function.name, function.apply);
            return made;
        }();
        parser.SetExpr(*plain);
        const double value = parser.Eval();
        if (std::isfinite(value))
            return value;
        return Error{Tr::tr("“%1” has no value: look for a division by zero or a root of a negative number.")
                         .arg(formula)};
    } catch (const mu::Parser::exception_type&) {
        return unreadable(formula);
    }
}

QStringList namesIn(const QString& formula) {
    static const QRegularExpression name(QStringLiteral(R"((?<![\p{L}\p{N}_.,])[\p{L}_][\p{L}\p{N}_]*)"));
    QStringList names;
    if (!parseAmount(formula))
        for (const QRegularExpressionMatch& match : name.globalMatch(formula))
            if (isParameterName(match.captured()))
                names.push_back(match.captured());
    return names;
}

bool isParameterName(const QString& name) {
    static const QRegularExpression shape(QStringLiteral(R"(\A[\p{L}_][\p{L}\p{N}_]*\z)"));
    return shape.match(name).hasMatch() && !isFunction(name) && !isPi(name);
}

} // namespace epure
