#include "core/working/figures.h"

namespace epure {

void showDiagrams(const QStringList& keys, const QString& caption, Sheet& sheet) {
    sheet.focusOn({});
    sheet.say(Tr::tr("The diagrams are in figure %1."), {sheet.nextFigure()});
    sheet.add(block::Figure{.caption = caption, .diagrams = keys});
}

void showDepictions(std::vector<Depiction> depictions, const QString& caption, Sheet& sheet) {
    sheet.focusOn({});
    sheet.say(Tr::tr("See figure %1."), {sheet.nextFigure()});
    sheet.add(block::Figure{.caption = caption,
                            .subject = block::Figure::Subject::Depictions,
                            .scheme = Scheme::of(std::move(depictions))});
}

} // namespace epure
