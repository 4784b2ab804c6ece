package dev.lookahead.visualizer.scene;

/** The colours, type sizes and spacing of everything on screen. Sizes are in pixels before any HiDPI scaling. */
public enum Theme {
    LIGHT;

    public static final int SMALL_TYPE = 11;
    public static final int TYPE = 13;
    public static final int LARGE_TYPE = 17;
    public static final int GAP = 6;
    public static final int MARGIN = 10;

    public int rgb(Ink ink) {
        return switch (ink) {
            case NONE, PAPER -> 0xFFFFFF;
            case PANEL -> 0xF4F6F9;
            case RULE -> 0xD9DEE6;
            case TEXT -> 0x1C2430;
            case QUIET_TEXT -> 0x5F6B7C;
            case EDGE -> 0x98A3B3;
            case FAINT -> 0xDDE2EA;
            case BLUE -> 0x1F62C4;
            case BLUE_TINT -> 0xDFEBFC;
            case RED -> 0xCF2F36;
            case RED_TINT -> 0xFCE4E4;
            case GREEN -> 0x15803D;
            case GREEN_TINT -> 0xDCF5E4;
            case AMBER -> 0xD97A06;
            case AMBER_TINT -> 0xFEEFC7;
            case VIOLET -> 0x8332C7;
            case VIOLET_TINT -> 0xF1E4FC;
            case HEAT_LOW -> 0xFDE3D3;
            case HEAT_MIDDLE -> 0xF4A999;
            case HEAT_HIGH -> 0xEE7B66;
        };
    }
}
