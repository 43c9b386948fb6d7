# Writes build.json in FOLDER: the GDAL_VERSION that the library was built for, and the checksum of each file there. The
# loader holds the library against both before it opens it.
file(GLOB names RELATIVE "${FOLDER}" "${FOLDER}/*")
list(REMOVE_ITEM names build.json)
set(checksums "{}")
foreach(name IN LISTS names)
  file(SHA256 "${FOLDER}/${name}" checksum)
  string(JSON checksums SET "${checksums}" "${name}" "\"${checksum}\"")
endforeach()
file(WRITE "${FOLDER}/build.json" "{\"gdal\": \"${GDAL_VERSION}\", \"sha256\": ${checksums}}\n")
