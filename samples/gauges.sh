## \file
## \brief Reads the gauges of a weather station.

## \var String GAUGE_FOLDER
## \brief Where the station keeps its readings.
GAUGE_FOLDER=/var/lib/gauges

## \defgroup reading Reading
## \brief Functions that change nothing.

## \brief Prints the last reading of \a gauge.
## \param gauge The gauge's name, such as \c rain.
## \retval 1 The gauge has no readings.
## \code
## gauge_last rain
## \endcode
## \ingroup reading
gauge_last() {
  _gauge_exists "$1" || return 1
  tail -n 1 "$GAUGE_FOLDER/$1"
}

## \brief Tests for a gauge's file.
## \private
_gauge_exists() { [ -s "$GAUGE_FOLDER/$1" ]; }
