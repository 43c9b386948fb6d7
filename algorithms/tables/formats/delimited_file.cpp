#include "algorithms/tables/formats/delimited_file.h"

#include "algorithms/tables/formats/text_file.h"

namespace airportrisk {

Sheet readDelimitedFile(const QString &path, const QString &label, const HeaderScore &score, const TextForm &form,
                        const RecordListener &reducer, const Progress &progress) {
    // A file's size matters only once it proves not to shrink, so it is checked when this many bytes are held. A log
    // gets more room, since its rows may yet begin to repeat.
    constexpr std::size_t bytesOfTable = 50000000;
    constexpr std::size_t bytesOfLog = 400000000;
    const std::size_t heldBeforeCheck = reducer ? bytesOfLog : bytesOfTable;
    bool hasCheckedSize = false;
    DelimitedText text(score, form, reducer);
    const QStringList warnings = forEachTextBlock(path, label, [&](std::string_view block) {
        progress.throwIfCancelled();
        text.add(block);
        if (!hasCheckedSize && text.bytesHeld() > heldBeforeCheck) {
            checkTextSize(path, label, largestTable);
            hasCheckedSize = true;
        }
    });
    Sheet sheet = text.finish(label);
    sheet.warnings << warnings;
    return sheet;
}

} // namespace airportrisk
