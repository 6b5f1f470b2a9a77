package org.sinew.editor.clip;

import java.util.Locale;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignE;
import org.kordamp.ikonli.materialdesign2.MaterialDesignL;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import org.sinew.anim.blend.Layer;

/** The switches at the right of a layer's row, from left to right. */
enum LayerSwitch {
    OVERRIDE("Override", "Replaces the layers below, where an additive layer adds to them."),
    SOLO("Solo", "Plays this layer alone over the base."),
    MUTE("Mute", "Leaves this layer out."),
    LOCK("Lock", "Keeps its keys from being changed.");

    private final String label;
    private final String meaning;

    LayerSwitch(String label, String meaning) {
        this.label = label;
        this.meaning = meaning;
    }

    String label() {
        return label;
    }

    String meaning() {
        return meaning;
    }

    String flag() {
        return "-" + name().toLowerCase(Locale.ROOT);
    }

    boolean suits(Layer layer) {
        return !layer.isBase() || (this != OVERRIDE && this != MUTE);
    }

    boolean isOn(Layer layer) {
        return switch (this) {
            case OVERRIDE -> layer.overrides();
            case SOLO -> layer.isSolo();
            case MUTE -> layer.isMuted();
            case LOCK -> layer.isLocked();
        };
    }

    Ikon icon(boolean on) {
        return switch (this) {
            case OVERRIDE -> on ? MaterialDesignE.EQUAL_BOX : MaterialDesignP.PLUS_BOX_OUTLINE;
            case SOLO -> on ? MaterialDesignS.STAR : MaterialDesignS.STAR_OUTLINE;
            case MUTE -> on ? MaterialDesignE.EYE_OFF : MaterialDesignE.EYE_OUTLINE;
            case LOCK -> on ? MaterialDesignL.LOCK : MaterialDesignL.LOCK_OPEN_VARIANT_OUTLINE;
        };
    }
}
