package io.adutora.formats.crs.method;

/** A projection with its parameters set. Angles are in radians and lengths in metres, from the origin's meridian. */
interface Formulas {
    /** The easting and northing, before the false ones are added. */
    double[] project(double lon, double lat);

    /** The longitude and latitude. */
    double[] unproject(double east, double north);
}
