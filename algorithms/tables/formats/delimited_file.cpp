#include "algorithms/tables/formats/delimited_file.h"

#include "algorithms/tables/formats/text_file.h"
#include "algorithms/tables/log_reducer.h"

namespace airportrisk {

Sheet readDelimitedFile(const QString &path, const QString &label, const HeaderScore &score, const TextForm &form,
                        const Schema *schema, const Progress &progress) {

    // A file's size matters only once it proves not to shrink.
    const std::size_t heldBeforeCheck = schema != nullptr && schema->dayOfLog != nullptr ? 400000000 : 50000000;
    bool hasCheckedSize = false;
    std::optional<LogReducer> reducer;
    if (schema != nullptr)
        reducer.emplace(*schema);
    DelimitedText text(score, form,
                       reducer ? [&reducer](Sheet &sheet) { reducer->reduceLast(sheet); } : RecordListener());
    const QStringList doubts = forEachTextBlock(path, label, [&](std::string_view block) {
        progress.throwIfCancelled();
        text.add(block);
        if (text.bytesHeld() > heldBeforeCheck && !std::exchange(hasCheckedSize, true))
            checkTextSize(path, label, largestTable);
    });
    Sheet sheet = text.finish(label);
    sheet.doubts << doubts;
    return sheet;
}

} // namespace airportrisk
