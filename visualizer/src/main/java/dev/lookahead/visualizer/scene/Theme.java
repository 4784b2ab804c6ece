package dev.lookahead.visualizer.scene;

import java.util.Locale;

/** The colours, type sizes and spacing of everything on screen. Sizes are in pixels before any scaling, of the screen or of its text. */
public enum Theme {
    LIGHT,
    DARK;

    public static final int SMALL_TYPE = 11;
    public static final int SMALLEST_TYPE = 9;
    public static final int TYPE = 13;
    public static final int LARGE_TYPE = 17;
    public static final int GAP = 6;
    public static final int MARGIN = 10;

    public int rgb(ColourRole colourRole) {
        return switch (colourRole) {
            case NONE, PAPER -> either(0xFFFFFF, 0x1B1F27);
            case PANEL -> either(0xF4F6F9, 0x262C37);
            case RULE -> either(0xD9DEE6, 0x3A4250);
            case TEXT -> either(0x1C2430, 0xE9EDF3);
            case QUIET_TEXT -> either(0x5F6B7C, 0xA4AFBF);
            case EDGE -> either(0x98A3B3, 0x6F7B8D);
            case FAINT -> either(0xDDE2EA, 0x38404D);
            case BLUE -> either(0x1F62C4, 0x66A3FF);
            case BLUE_TINT -> either(0xDFEBFC, 0x223A5E);
            case RED -> either(0xCF2F36, 0xFF6B70);
            case RED_TINT -> either(0xFCE4E4, 0x53272B);
            case GREEN -> either(0x15803D, 0x4CCB7C);
            case GREEN_TINT -> either(0xDCF5E4, 0x1D422C);
            case AMBER -> either(0xD97A06, 0xFFB13D);
            case AMBER_TINT -> either(0xFEEFC7, 0x4D3A16);
            case AMBER_FILL -> either(0xF9C784, 0x8F6120);
            case VIOLET -> either(0x8332C7, 0xC795F7);
            case VIOLET_TINT -> either(0xF1E4FC, 0x3E2A54);
            case TEAL -> either(0x0B8A99, 0x45D0DE);
            case PINK -> either(0xD13C9B, 0xF78FD0);
            case BROWN -> either(0x7A5A36, 0xC4A582);
            case HEAT_LOW -> either(0xFDE3D3, 0x4A322B);
            case HEAT_MIDDLE -> either(0xF4A999, 0x86453A);
            case HEAT_HIGH -> either(0xEE7B66, 0xB84A38);
            case SERIES_1 -> either(0x9EC5F8, 0x2F5C9E);
            case SERIES_2 -> either(0xF5A9C4, 0x9A3B5E);
            case SERIES_3 -> either(0xA3DFB4, 0x2C7347);
            case SERIES_4 -> either(0xCDB4F0, 0x664A9C);
            case SERIES_5 -> either(0x97DFE2, 0x226F75);
            case SERIES_6 -> either(0xCDE88F, 0x546F1E);
            case SERIES_7 -> either(0xB4BCCB, 0x505A6B);
            case SERIES_8 -> either(0xD8C3BF, 0x6B5350);
        };
    }

    /** Such as {@code #1F62C4}. */
    public String hex(ColourRole colourRole) {
        return String.format(Locale.ROOT, "#%06X", rgb(colourRole));
    }

    private int either(int light, int dark) {
        return this == LIGHT ? light : dark;
    }
}
