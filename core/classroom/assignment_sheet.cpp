#include "core/classroom/assignment_sheet.h"

namespace epure {

Working assignmentOf(Working working) {
    std::vector<Block> blocks;
    QStringList sections;
    for (Block& each : working.blocks) {
        const auto* heading = std::get_if<block::Heading>(&each.content);
        if (heading && heading->level == 1)
            sections.push_back(heading->text);
        else if (sections.size() == 1)
            blocks.push_back(std::move(each));
    }
    // Without the data and the conclusion.
    const QStringList tasks = sections.mid(1, sections.size() - 2);
    if (!tasks.isEmpty()) {
        Prose list;
        for (const QString& task : tasks)
            list.addItem(QString(task.left(1).toLower() + task.mid(1)));
        blocks.push_back({block::Paragraph{Prose::of(Tr::tr("The work must cover: %1."), {list})}});
    }
    Solution given;
    given.notation = working.solution.notation;
    std::ranges::copy_if(working.solution.diagrams, std::back_inserter(given.diagrams), &Diagram::isGiven);
    return {working.title, std::move(blocks), {}, working.scheme.withoutResults(), std::move(given)};
}

} // namespace epure
