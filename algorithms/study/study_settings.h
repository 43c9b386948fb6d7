#pragma once

#include "algorithms/framework/run.h"
#include "algorithms/layers/data_location.h"

// The layer settings of results.gpkg, by which a study can be run again.
namespace airportrisk {

/// One thing that a study remembers.
struct StudySetting {
    enum Kind : std::uint8_t {
        Value,  ///< a parameter's value, as text
        Origin, ///< where an input was: a path from the study's folder, or else the name of its layer
        Held,   ///< the layer of results.gpkg that holds an input's rows
        Fact    ///< anything else, which is not for the user to change
    };

    Kind kind = Value;
    QString name;
    QString value;
    QString fingerprint = {}; ///< of an origin's file, by which a change to it shows
};

/// The names of the facts.
namespace studyFacts {
inline constexpr const char *formatVersion = "format_version";
inline constexpr const char *heldColumns = "held_columns";   ///< COLUMNS for the held layers
inline constexpr const char *registerArea = "register_area"; ///< set if only this part of the register is held
} // namespace studyFacts

/// All that a study remembers.
struct StudySettings {
    std::vector<StudySetting> rows;

    /// Reads the layer from a study's folder. It fails if that holds no study, or one that does not remember.
    static StudySettings read(const QString &folder);

    /// Returns the values of all rows of a kind and name.
    QStringList valuesOf(StudySetting::Kind kind, const QString &name) const;
    void write(Outputs &outputs, const QString &package) const;
};

/// Returns the values and the origins of a run of the study. An input that came from the folder itself keeps the origin
/// that `earlier` has for it.
StudySettings settingsOf(const Run &run, const QgsProcessingParameterDefinitions &parameters, const QString &folder,
                         const QgsCoordinateReferenceSystem &crs, const StudySettings &earlier);

/// Tells whether a parameter has already shaped the study's copies of its inputs, as GROWTH has. It is then remembered
/// as a fact, since an update must not apply it a second time.
bool isAppliedToCopies(const QString &parameter);

/// Returns a text that changes when the content of the file or layer does. It is empty if there is no such file.
QString fingerprintOf(const DataLocation &input);

} // namespace airportrisk
