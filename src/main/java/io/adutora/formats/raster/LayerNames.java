package io.adutora.formats.raster;

import io.adutora.formats.Names;
import java.util.Collection;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Tells by their names the layers that are published beside heights: counts, masks, errors, previews and slopes. */
final class LayerNames {
    /** Words that no file of heights has anywhere in its name. */
    private static final Pattern ANYWHERE =
            Pattern.compile("(?:.* )?(?:hill ?shade|shaded ?relief|sombreado|sombreamento"
                    + "|ombrage|preview|browse|quick ?look|thumb(?:nail)?|declividade)\\d*(?: .*)?");
    /** The endings of ASTER, AW3D30, Copernicus, TanDEM-X, ArcticDEM and ALOS PALSAR, and plain words. */
    private static final Pattern ENDING =
            Pattern.compile("(?:.* )?(?:num|msk|stk|edm|flm|hem|wbm|swb|ql|wam|lsm|matchtag"
                    + "|(?:bit|data|water)?mask|mascara|masque|count(?:mt)?|m(?:in|ax)date|inc map|ls map|qa|quality|qualidade"
                    + "|calidad|qualite|uncertainty|error|slope|pendiente|pente|aspect|aspecto|ortho|orto)");
    /** Endings that could as well be a place's, so they count only beside heights of the same name. */
    private static final Pattern SHORT_ENDING =
            Pattern.compile("(.*) (?:amp|am2|com|cov|mad|src|acm|att|err|std|qc|hs|shd|shade|slp|asp|hh|hv|vv|vh)");

    private static final Pattern HEIGHTS_ENDING =
            Pattern.compile(" (?:dem|dsm|dtm|mde|mds|mdt|mnt|mns|elev|elevation)$");
    /** INPE's TOPODATA ends the name of a sheet's heights in ZN, and those of what is derived from them otherwise. */
    private static final Pattern TOPODATA_DERIVED =
            Pattern.compile("\\d\\d[ns]\\d\\d[5 ]?(?:s[nabc]|o[nc]|[hv][n35]|ft|dd|rs)");

    private final Set<String> products;

    LayerNames(Collection<String> allNames) {
        products = allNames.stream()
                .map(LayerNames::words)
                .map(words -> HEIGHTS_ENDING.matcher(words).replaceFirst(""))
                .collect(Collectors.toSet());
    }

    boolean isOtherThanHeights(String name) {
        String words = words(name);
        Matcher ending = SHORT_ENDING.matcher(words);
        return ANYWHERE.matcher(words).matches()
                || ENDING.matcher(words).matches()
                || TOPODATA_DERIVED.matcher(words).matches()
                || (ending.matches() && products.contains(ending.group(1)));
    }

    private static String words(String name) {
        return Names.loose(name)
                .replaceFirst("\\.[^.]*$", "")
                .replaceAll("[^a-z0-9]+", " ")
                .strip();
    }
}
