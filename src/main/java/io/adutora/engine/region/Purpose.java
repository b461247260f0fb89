package io.adutora.engine.region;

/** Which way the water goes, and the words for it. */
public enum Purpose {
    /** From sources to towns. */
    SUPPLY("source", "water"),
    /** From towns to plants. */
    WASTEWATER("plant", "sewage");

    final String hub;
    private final String fluid;

    Purpose(String hub, String fluid) {
        this.hub = hub;
        this.fluid = fluid;
    }

    public String hub() {
        return hub;
    }

    /** Why a link that ends at a hub the wrong way round cannot be laid. */
    String wrongWay() {
        return fluid + " would flow " + (this == SUPPLY ? "into a " : "out of a ") + hub;
    }

    /** The end of a link that is nearer the hub. */
    public String inner(Link link) {
        return this == SUPPLY ? link.from() : link.to();
    }

    public String outer(Link link) {
        return this == SUPPLY ? link.to() : link.from();
    }
}
