#include "app/figures/typeset/formula_setting.h"

#include <cmath>

namespace epure {
namespace {

/// Lengths here are in parts of the type's size.
class FormulaSetter {
public:
    FormulaSetter(const BookType& type, bool small) : m_type(type), m_small(small), m_em(type.size()) {}

    [[nodiscard]] Box set(const Math& math) const {
        switch (math.form) {
        case Math::Form::Row: {
            Box row;
            for (const Math& part : math.parts)
                row.append(set(part));
            return row;
        }
        case Math::Form::Italic: {
            Box letters = m_type.set(math.text, m_small ? Letters::SmallItalic : Letters::Italic);
            letters.width += 0.04 * m_em;
            return letters;
        }
        case Math::Form::Operator:
            return padded(upright(math.text), math.text == u"·" ? 0.1 : 0.25);
        case Math::Form::Fraction:
            return fraction(set(math.parts[0]), set(math.parts[1]));
        case Math::Form::Root:
            return root(set(math.parts[0]), math.text);
        case Math::Form::Subscript:
        case Math::Form::Superscript:
            return scripted(math);
        case Math::Form::Brackets:
            return bracketed(set(math.parts[0]));
        default:
            return upright(math.text);
        }
    }

private:
    [[nodiscard]] Box upright(const QString& text) const {
        return m_type.set(text, m_small ? Letters::SmallUpright : Letters::Upright);
    }
    [[nodiscard]] Box script(const Math& math) const { return FormulaSetter(m_type, true).set(math); }

    [[nodiscard]] Box padded(const Box& box, double gap) const {
        Box spaced;
        spaced.place(box, {gap * m_em, 0});
        spaced.width += gap * m_em;
        return spaced;
    }

    [[nodiscard]] Box fraction(const Box& top, const Box& bottom) const {
        const double bar = -0.28 * m_em;
        const double width = std::max(top.width, bottom.width) + 0.2 * m_em;
        Box box{.width = width, .strokes = {QList{QPointF(0, bar), QPointF(width, bar)}}};
        box.place(top, {(width - top.width) / 2, bar - 0.1 * m_em - top.descent});
        box.place(bottom, {(width - bottom.width) / 2, bar + 0.16 * m_em + bottom.ascent});
        return padded(box, 0.06);
    }

    [[nodiscard]] Box root(const Box& inner, const QString& degree) const {
        const double top = -inner.ascent - 0.16 * m_em;
        const double hook = std::lerp(inner.descent, top, 0.42);
        Box box{.ascent = -top + 0.08 * m_em};
        box.strokes.emplace_back(QList{QPointF(0.05 * m_em, hook + 0.08 * m_em), QPointF(0.2 * m_em, hook),
                                       QPointF(0.42 * m_em, inner.descent), QPointF(0.7 * m_em, top),
                                       QPointF(0.85 * m_em + inner.width, top)});
        if (!degree.isEmpty())
            box.place(m_type.set(degree, Letters::SmallUpright), {0.08 * m_em, hook - 0.16 * m_em});
        box.place(inner, {0.78 * m_em, 0});
        box.width += 0.12 * m_em;
        return box;
    }

    [[nodiscard]] Box scripted(const Math& math) const {
        const Math& base = math.parts[0];
        Box box = set(base);
        if (math.form == Math::Form::Subscript) {
            box.place(script(math.parts[1]), {box.width - 0.03 * m_em, 0.22 * m_em});
        } else {
            // A superscript goes above a subscript, not after it.
            const double x =
                base.form == Math::Form::Subscript ? set(base.parts[0]).width + 0.06 * m_em : box.width;
            box.place(script(math.parts[1]), {x, 0.33 * m_em - box.ascent});
        }
        return box;
    }

    [[nodiscard]] Box bracketed(const Box& inner) const {
        const double depth = 0.3 * m_em;
        Box box = padded(inner, 0.42);
        for (const auto& [x, bulge] : {std::pair{0.4 * m_em, -depth}, {box.width - 0.4 * m_em, depth}}) {
            QPolygonF& arc = box.strokes.emplace_back();
            for (int step = -8; step <= 8; ++step)
                arc.push_back({x + bulge * (1 - step * step / 64.0),
                               std::lerp(-inner.ascent, inner.descent, (step + 8) / 16.0)});
        }
        return box;
    }

    const BookType& m_type;
    bool m_small;
    double m_em;
};

} // namespace

Box setFormula(const Math& math, const BookType& type) {
    return FormulaSetter(type, false).set(math);
}

std::vector<Math> formulaLines(const Math& math, double width, const BookType& type) {
    return breakIntoLines(math, width, [&](const Math& part) { return setFormula(part, type).width; });
}

} // namespace epure
