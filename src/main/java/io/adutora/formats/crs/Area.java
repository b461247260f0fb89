package io.adutora.formats.crs;

import io.adutora.engine.terrain.LonLat;

/** The bounds of an area of use. Its east is less than its west if it crosses the antimeridian. */
record Area(double westLon, double eastLon, double southLat, double northLat, boolean isOffshore) {
    static final Area WORLD = new Area(-180, 180, -90, 90, false);

    /** 0 for a place inside. */
    double degreesTo(LonLat place) {
        double middleLon = westLon + widthDegrees() / 2;
        double across = Math.abs(place.around(middleLon).lon() - middleLon) - widthDegrees() / 2;
        double along = Math.max(southLat - place.lat(), place.lat() - northLat);
        return Math.max(0, Math.max(across, along));
    }

    double squareDegrees() {
        return widthDegrees() * (northLat - southLat);
    }

    /** The place at these shares of the width and the height. */
    LonLat at(double across, double up) {
        return new LonLat(westLon + across * widthDegrees(), southLat + up * (northLat - southLat)).around(0);
    }

    private double widthDegrees() {
        return eastLon - westLon + (eastLon < westLon ? 360 : 0);
    }
}
