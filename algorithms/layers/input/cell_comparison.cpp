#include "algorithms/layers/input/cell_comparison.h"

#include "algorithms/tables/formats/sheet.h"
#include "algorithms/tables/formats/spreadsheet_text.h"
#include "algorithms/tables/values/numbers.h"

namespace airportrisk {

namespace {

/// Returns the ASCII letters of a text, without the white space and quotation marks that readers treat differently.
std::string skeletonOf(std::string_view text) {
    std::string letters;
    for (const char letter : text)
        if (const auto code = static_cast<unsigned char>(letter); code > ' ' && code < 0x80 && code != '"')
            letters += letter;
    return letters;
}

int nonAsciiLetters(const QString &text) {
    return static_cast<int>(
        std::count_if(text.begin(), text.end(), [](QChar letter) { return letter.unicode() > 0x7F; }));
}

bool isSameNumber(std::optional<double> a, std::optional<double> b) {
    constexpr double relativeSlack = 1e-12; // for the last digits, which are lost when a number is written as text
    return a && b && std::abs(*a - *b) <= relativeSlack * std::abs(*a);
}

/// Whether a text is a whole number with a leading zero, such as the runway 06.
bool isPadded(std::string_view text) {
    return text.size() > 1 && text[0] == '0' && text.find_first_not_of("0123456789") == std::string_view::npos;
}

/// Compares a number that a layer shows with the file's text, which may have either decimal mark or a percent sign.
Likeness compareNumbers(std::string_view shown, std::string_view inFile) {
    const std::optional<double> value = readNumber(shown).withPoint;
    if (value && !inFile.empty() && inFile.back() == '%') {
        const std::optional<double> percent = readNumber(inFile.substr(0, inFile.size() - 1)).withPoint;
        return isSameNumber(100 * *value, percent) ? Likeness::LostPercentSign : Likeness::Different;
    }
    const NumberReadings readings = readNumber(inFile);
    if (!isSameNumber(value, readings.withPoint) && !isSameNumber(value, readings.withComma))
        return Likeness::Different;
    return isPadded(inFile) ? Likeness::LostZeros : Likeness::Same;
}

/// Compares the cells of a workbook's text column, in which GDAL spells numbers and dates in more than one way.
Likeness compareWorkbookText(std::string_view shown, std::string_view inFile) {
    const auto digitsOf = [](std::string_view text) {
        std::string digits;
        std::copy_if(text.begin(), text.end(), std::back_inserter(digits), [](char c) { return c >= '0' && c <= '9'; });
        return digits.erase(digits.find_last_not_of('0') + 1);
    };
    const bool isDate = shown.find_first_not_of("0123456789/-:. T") == std::string_view::npos &&
                        shown.find_first_of("/:") != std::string_view::npos;
    return isDate && digitsOf(shown) == digitsOf(inFile) ? Likeness::Same : compareNumbers(shown, inFile);
}

} // namespace

Likeness compareCells(std::string_view shown, const QgsField &field, std::string_view inFile, bool isFromWorkbook) {
    if (shown == inFile) // a number field may still carry the text, and loses the zeros when it is copied
        return isPadded(inFile) && field.isNumeric() ? Likeness::LostZeros : Likeness::Same;
    if (isFromWorkbook && inFile.empty() && isOdsFormula(shown))
        return Likeness::ShownAsFormula;
    if (field.isNumeric())
        return compareNumbers(shown, inFile);
    if (field.type() != compat::textField) // a date, a time or a truth value, which QGIS spells its own way
        return shown.empty() ? Likeness::Different : Likeness::Same;
    const std::string skeleton = skeletonOf(shown);
    const std::string fileSkeleton = skeletonOf(inFile);
    if (skeleton != fileSkeleton) {
        if (withoutFormulaGuard(skeleton) == fileSkeleton || skeleton == '=' + fileSkeleton)
            return Likeness::LostQuoting;
        return isFromWorkbook ? compareWorkbookText(shown, inFile) : Likeness::Different;
    }
    // A layer with a code page of its own has as many letters as the file. UTF-8 taken for one has more.
    const QString text = toQString(shown);
    const QString fileText = toQString(inFile);
    const bool isGarbled =
        text.contains(QChar::ReplacementCharacter) || nonAsciiLetters(text) > nonAsciiLetters(fileText);
    return isGarbled && nonAsciiLetters(fileText) > 0 ? Likeness::LostAccents : Likeness::Same;
}

} // namespace airportrisk
