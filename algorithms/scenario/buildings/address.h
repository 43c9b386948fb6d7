#pragma once

#include <QString>

#include <vector>

namespace airportrisk {

class Row;

/// A postal address. Any part may be empty.
struct Address {
    QString line; ///< the street and the house number, such as "Dorpsweg 12A-2"
    QString postcode;
    QString town;
};

/// Reads the address in a row of buildings, and adds it unless the row has none.
void addAddressIn(const Row &row, std::vector<Address> &addresses);

/// Adds an address to those of one object. If they have its line already, it only fills what that one lacks.
void addAddress(const Address &address, std::vector<Address> &addresses);

/// Returns a key that sorts by town, street and number, with 2 before 10. An address without a line comes last.
QString sortKeyOf(const Address &address);

} // namespace airportrisk
