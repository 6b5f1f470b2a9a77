package org.sinew.editor.ui;

import com.badlogic.gdx.graphics.Color;

/** The editor's colours. They are shared, so copy one before changing it. */
public final class Palette {
    /** Between panels, and behind the menu bar. */
    public static final Color WINDOW = Color.valueOf("16171b");

    public static final Color PANEL = Color.valueOf("24262c");
    /** Text fields, and canvases such as the graph editor's. */
    public static final Color FIELD = Color.valueOf("1b1c21");
    /** Menus, dialogs and tooltips. */
    public static final Color POPUP = Color.valueOf("2c2f36");

    public static final Color BUTTON = Color.valueOf("383b44");
    public static final Color BUTTON_OVER = Color.valueOf("454954");
    public static final Color BORDER = Color.valueOf("3c404a");
    /** A wash over whatever the pointer is on. */
    public static final Color HOVER = Color.valueOf("ffffff12");

    public static final Color SHADE = Color.valueOf("00000073");

    public static final Color TEXT = Color.valueOf("dfe2e8");
    public static final Color TEXT_DIM = Color.valueOf("989eab");
    public static final Color TEXT_FAINT = Color.valueOf("646a77");

    public static final Color ACCENT = Color.valueOf("5b9dff");
    /** The accent behind text. */
    public static final Color ACCENT_FILL = Color.valueOf("3569bd");

    public static final Color SELECTION = Color.valueOf("2f4670");
    public static final Color WARNING = Color.valueOf("f0bd5a");
    public static final Color ERROR = Color.valueOf("ff7b72");

    /** A key at this very time. */
    public static final Color KEY = Color.valueOf("f2555f");
    /** A channel that has keys, at other times. */
    public static final Color ANIMATED = Color.valueOf("c98a94");
    /** A channel whose keys are all on other layers than the one that takes keys. */
    public static final Color LAYERED = Color.valueOf("5fb8ae");

    /** A value that was set over its keys, and lasts until the time changes. */
    public static final Color HELD = Color.valueOf("ff9b42");

    public static final Color DRIVEN = Color.valueOf("e3d45b");
    public static final Color LOCKED = Color.valueOf("7d8ba1");

    public static final Color AXIS_X = Color.valueOf("f0605d");
    public static final Color AXIS_Y = Color.valueOf("7fcb55");
    public static final Color AXIS_Z = Color.valueOf("4f94f7");

    private Palette() {}
}
