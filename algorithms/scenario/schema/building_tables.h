#pragma once

#include "algorithms/scenario/schema/airport_tables.h"

namespace airportrisk {

namespace fields {
// The columns with which the BAG tells an object's history. The names that are cut off are those of a shapefile.
inline constexpr Field objectId{"identificatie", "identificatie bagid identifica identifier"};
inline constexpr Field objectStatus{"status", "status verblijfsobjectstatus ligplaatsstatus standplaatsstatus"};
inline constexpr Field premisesStatus{"pandstatus", "pandstatus"};
inline constexpr Field objectVersion{"voorkomenidentificatie", "voorkomenidentificatie voorkomeni"};
inline constexpr Field validFrom{"begingeldigheid", "begingeldigheid begindatumtijdvakgeldigheid validfrom begingeldi"};
inline constexpr Field validUntil{"eindgeldigheid",
                                  "eindgeldigheid einddatumtijdvakgeldigheid validuntil validto eindgeldig"};
inline constexpr Field inactiveSince{"tijdstipinactief", "tijdstipinactief tijdstipinactieflv tijdstipin"};
inline constexpr Field disownedSince{"tijdstipnietbaglv", "tijdstipnietbaglv tijdstipni"};
inline constexpr Field isInactive{"aanduidingrecordinactief", "aanduidingrecordinactief"};
} // namespace fields

/// These columns, followed by those that decide which rows of a register count.
inline std::vector<InputColumn> withRegisterColumns(std::vector<InputColumn> columns) {
    columns.insert(
        columns.end(),
        {foreignColumn(fields::objectId, "The object's id. An object [counts once](buildings.md#which-rows-count)."),
         foreignColumn(fields::objectStatus, "Whether the object stands, is planned or is gone."),
         foreignColumn(fields::premisesStatus, "The same for the pand that a verblijfsobject is in."),
         foreignColumn(fields::objectVersion, "The number of this version of the object."),
         foreignColumn(fields::validFrom, "The first day on which the row holds."),
         foreignColumn(fields::validUntil, "The first day on which it no longer holds."),
         foreignColumn(fields::inactiveSince, "With a value, the row never holds."),
         foreignColumn(fields::disownedSince, "With a value, the row never holds."),
         foreignColumn(fields::isInactive, "With a yes, the row never holds.")});
    return columns;
}

namespace fields {
inline constexpr Field buildingUse{"use", "use gebruiksdoel gebruiksdoelen gebruiksdoelverblijfsobject gebruiksfunctie "
                                          "verblijfsobjectgebruiksdoel gebruiksdo buildinguse usage | gebruik functie"};
/// CBS's codes for a withheld value, such as -99997, lie at or below this. Other negative values are mistakes.
inline constexpr double highestWithheldCode = -9990;
inline constexpr Range possibleUnits{0, 100000};
inline constexpr Field dwellingCount{"dwellings", "dwellings | aantalwoningen woningen", Quantity::Number,
                                     possibleUnits};
inline constexpr Field unitsBuildings{"pandidentificatie",
                                      "pandidentificatie pandref gerelateerdpand pandid pandidenti pandident "
                                      "pandidentificaties pandids bagpandid maaktdeeluitvan pandhref"};
inline constexpr Field unitIds{"verblijfsobject_id",
                               "verblijfsobjectid verblijfsobjectidentificatie identificatieverblijfsobject vboid "
                               "vboidentificatie bagvboid bagverblijfsobjectid adresseerbaarobjectid "
                               "adresseerbaarobjectidentificatie verblijfsobjectref verblijfsobjecthref"};
inline constexpr Field isSecondaryAddress{"nevenadres", "nevenadres isnevenadres indicatienevenadres"};
// Columns whose names any layer may have. They count only if their values fit.
inline constexpr Field featureId{"id", "id", Quantity::Text, {}, true};
inline constexpr Field addressedObject{
    "object_id", "adresseerbaarobject verblijfsobject vbo adresseerb verblijfso objectid", Quantity::Text, {}, true};
inline constexpr Field buildingTag{"building", "building", Quantity::Text, {}, true};
inline constexpr Field amenityTag{"amenity", "amenity", Quantity::Text, {}, true};
inline constexpr Field classTag{"class", "class", Quantity::Text, {}, true};
inline constexpr Field subtypeTag{"subtype", "subtype", Quantity::Text, {}, true};
inline constexpr Field typeTag{"type", "type", Quantity::Text, {}, true};
inline constexpr Field unitCount{"aantal_verblijfsobjecten", "aantalverblijfsobjecten aantalver", Quantity::Number,
                                 possibleUnits};
inline constexpr Range possibleFloorAreas{0, 1e7};
inline constexpr Field floorArea{"oppervlakte",
                                 "oppervlakte oppervlakteverblijfsobject verblijfsobjectoppervlakte "
                                 "gebruiksoppervlakte vloeroppervlakte floorarea oppervlakt",
                                 Quantity::SquareMetres, possibleFloorAreas, true};
// The parts of an address. No count rests on them, so two columns for one part are no error.
inline constexpr Field street{"openbare_ruimte",
                              "openbareruimtenaam naamopenbareruimte straatnaam openbareruimte straat street "
                              "streetname addrstreet openbarer openbareru addrstree",
                              Quantity::Text,
                              {},
                              true};
inline constexpr Field houseNumber{
    "huisnummer", "huisnummer huisnr housenumber addrhousenumber addrhouse", Quantity::Text, {}, true};
inline constexpr Field houseLetter{"huisletter", "huisletter houseletter", Quantity::Text, {}, true};
inline constexpr Field houseNumberAddition{
    "toevoeging", "toevoeging huisnummertoevoeging huisnrtoevoeging huisnumm1", Quantity::Text, {}, true};
inline constexpr Field postcode{
    "postcode", "postcode postalcode zipcode pc6 addrpostcode addrpostc", Quantity::Text, {}, true};
inline constexpr Field town{
    "woonplaats", "woonplaatsnaam woonplaats plaatsnaam plaats town city addrcity", Quantity::Text, {}, true};
inline constexpr Field wholeAddress{"address", "address addrfull | adres", Quantity::Text, {}, true};
inline constexpr Field otherTags{"other_tags", "othertags", Quantity::Text, {}, true};
inline constexpr Field peopleAreEstimated{"estimated", "estimated | geschat", Quantity::Text, {}, true};
} // namespace fields

inline InputColumn peopleByDayColumn() {
    return {fields::peopleByDay, tr("People by day"), "The people present by day, for societal risk."};
}

inline InputColumn peopleByNightColumn() {
    return {fields::peopleByNight, tr("People by night"), "The people present by night, for societal risk."};
}

inline InputTable buildingTable() {
    return {
        "buildings",
        tr("Buildings"),
        tr("The BAG's panden or verblijfsobjecten, or any points or polygons with a use."),
        withRegisterColumns(
            {InputColumn(fields::ownName, tr("Name"), "A name for your own use.").notRead(),
             InputColumn(fields::buildingUse, tr("Use"), "What the building is [used for](buildings.md).")
                 .oneOf(buildingUseChoices()),
             InputColumn(fields::dwellingCount, tr("Dwellings"), "The number of dwellings in it."),
             peopleByDayColumn().notRead(),
             peopleByNightColumn().notRead(),
             foreignColumn(fields::unitsBuildings,
                           "The pand or panden that a verblijfsobject is in, as ids or web addresses."),
             foreignColumn(fields::unitIds,
                           "The verblijfsobject that an address belongs to, or those that a pand holds."),
             foreignColumn(fields::isSecondaryAddress,
                           "With a yes, the row is a further address of another row's dwelling."),
             foreignColumn(fields::featureId,
                           "The feature id that a web address ends in, or the BAG id of a verblijfsobject."),
             foreignColumn(fields::addressedObject, "The object that an address belongs to, if it is a BAG id."),
             foreignColumn(fields::buildingTag, "Without `use`: the kind of building in OpenStreetMap."),
             foreignColumn(fields::amenityTag, "Without `use`: a further use in OpenStreetMap."),
             foreignColumn(fields::classTag, "Without `use`: the kind of building in Overture."),
             foreignColumn(fields::subtypeTag, "Overture's broader kind, for a row without `class`."),
             foreignColumn(fields::typeTag, "The kind of building, for a row with none of those."),
             foreignColumn(fields::unitCount, "The number of verblijfsobjecten in a pand."),
             foreignColumn(fields::floorArea,
                           "The floor area in m², to [estimate people](people.md#people-from-buildings) by."),
             foreignColumn(fields::street, "The street of its [address](people.md#addresses)."),
             foreignColumn(fields::houseNumber, "The house number."),
             foreignColumn(fields::houseLetter, "The letter after the house number."),
             foreignColumn(fields::houseNumberAddition, "The addition to the house number."),
             foreignColumn(fields::postcode, "The postcode."),
             foreignColumn(fields::town, "The town."),
             foreignColumn(fields::wholeAddress, "The street and the house number in one text."),
             foreignColumn(fields::otherTags, "OpenStreetMap's further tags, of which only the address is read.")}),
        {{compat::pointSource, compat::polygonSource}, Schema::WholeFeatures, compat::Wkb::Point, LayerRole::Buildings},
        [](const LayerTraits &layer) {
            const bool isRegister = layer.has(fields::objectId) && layer.has(fields::objectStatus);
            return layer.origin.has(LayerRole::Buildings) ||
                   (layer.isUsersOwn() && (layer.has(fields::buildingUse) || isRegister));
        }};
}

/// These columns, followed by those that tell which rows of an address list are of one dwelling.
inline std::vector<InputColumn> withAddressColumns(std::vector<InputColumn> columns) {
    columns.push_back(
        foreignColumn(fields::unitIds, "The verblijfsobject that an address belongs to. A repeat gives a warning."));
    columns.push_back(
        foreignColumn(fields::isSecondaryAddress, "With a yes, the row is left out if it repeats a main address."));
    return columns;
}

inline InputTable receptorTable() {
    return {"receptors",
            tr("Receptors"),
            tr("Points or polygons, such as addresses or buildings."),
            withRegisterColumns(withAddressColumns({})),
            {{compat::pointSource, compat::polygonSource}, Schema::WholeFeatures},
            [](const LayerTraits &layer) { return layer.origin.has(LayerRole::Buildings); }};
}

/// Its reader adds the two columns of people itself, since DAY_FIELD and NIGHT_FIELD can name others.
inline InputTable populationTable() {
    return {"population",
            tr("Population"),
            tr("Points, or polygons such as CBS squares or buildings."),
            withRegisterColumns(
                withAddressColumns({peopleByDayColumn().notRead(), peopleByNightColumn().notRead(),
                                    InputColumn(fields::peopleAreEstimated, tr("Estimated"),
                                                "With a yes, the log and the plot call the people estimates.")})),
            {{compat::pointSource, compat::polygonSource}, Schema::WithGeometry},
            [](const LayerTraits &layer) {
                return layer.has(fields::peopleByDay) &&
                       (layer.isUsersOwn() || layer.origin.has(LayerRole::Buildings) ||
                        layer.has(fields::peopleAreEstimated));
            }};
}

namespace fields {
inline constexpr Field belowArea{"below_m2", "belowm2 | onderm2", Quantity::Number, {1, possibleFloorAreas.most}};
inline constexpr Field peopleEach{"people", "people | personen", Quantity::Number, {0, 100000}};
inline constexpr Field areaPerPerson{
    "m2_person", "m2person m2perperson | m2persoon m2perpersoon", Quantity::Number, {0.1, 100000}};
inline constexpr Field presentByDay{"day_pct", "day | dag", Quantity::Percent, {0, 100}};
inline constexpr Field presentByNight{"night_pct", "night | nacht", Quantity::Percent, {0, 100}};
} // namespace fields

inline InputTable keyFigureTable() {
    return {
        "key_figures",
        tr("Key figures"),
        tr("The people that each use of a building brings. They replace all the built-in figures."),
        {InputColumn(fields::buildingUse, tr("Use"), "One use function of the BAG, such as `woonfunctie`.").required(),
         InputColumn(fields::belowArea, tr("Only below (m²)"), "The row holds only for less floor than this."),
         InputColumn(fields::peopleEach, tr("People each"), "The people in each dwelling or other object."),
         InputColumn(fields::areaPerPerson, tr("Floor for one person (m²)"),
                     "In the place of `people`: the floor for one person."),
         InputColumn(fields::presentByDay, tr("Present by day (%)"), "The percentage that is present by day.")
             .required(),
         InputColumn(fields::presentByNight, tr("Present by night (%)"), "The percentage that is present by night.")
             .required()},
        {},
        neverLikely};
}

} // namespace airportrisk
