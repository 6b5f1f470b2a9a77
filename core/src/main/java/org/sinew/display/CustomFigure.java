package org.sinew.display;

import org.sinew.base.Messages;
import org.sinew.view.LocatorDrawing;
import org.sinew.view.Painter;
import org.sinew.view.Rgba;

/** What a plug-in draws for a shape. If that fails, the user is told once, and the rest of the scene still shows. */
final class CustomFigure implements Figure {
    private final Item item;
    private final LocatorDrawing drawing;
    private final Messages messages;
    private boolean reported;

    CustomFigure(Item item, LocatorDrawing drawing, Messages messages) {
        this.item = item;
        this.drawing = drawing;
        this.messages = messages;
    }

    @Override
    public void draw(Painter painter, Rgba color) {
        try {
            drawing.draw(item.node(), item.world(), painter);
        } catch (RuntimeException | LinkageError failure) {
            if (!reported) {
                reported = true;
                messages.warning("\"" + item.node() + "\" cannot be drawn: " + messages.explain(failure));
            }
        }
    }
}
