package org.vaadin.addons.formwork.checklist;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.shared.SlotUtils;
import com.vaadin.flow.data.renderer.ComponentRenderer;
import com.vaadin.flow.dom.Element;
import java.io.Serializable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The components that a renderer made for the data rows. The browser moves each one's wrapper into its row, after which
 * Flow can no longer insert beside it. So the holder is only ever replaced whole, and a wrapper only refilled.
 */
final class RowContent<T> implements Serializable {
    static final String SLOT = "row-content";
    private static final long serialVersionUID = 1L;

    private final Component list;
    private @Nullable ComponentRenderer<? extends Component, T> renderer;
    private @Nullable Element holder;
    private boolean stale;

    RowContent(Component list) {
        this.list = list;
    }

    @Nullable
    ComponentRenderer<? extends Component, T> renderer() {
        return renderer;
    }

    void setRenderer(@Nullable ComponentRenderer<? extends Component, T> renderer) {
        this.renderer = renderer;
        invalidate();
    }

    void invalidate() {
        stale = true;
    }

    void update(RowIndex<T> rows) {
        int dataRows = rows.items().size() - rows.placed().size();
        if (!stale && (holder == null || holdsKeysOf(holder, rows, dataRows))) {
            return;
        }
        stale = false;
        SlotUtils.clearSlot(list, SLOT);
        holder = null;
        if (renderer != null) {
            holder = new Element("div");
            for (int row = 0; row < dataRows; row++) {
                holder.appendChild(new Element("span")
                        .setAttribute("data-key", String.valueOf(rows.keyAt(row)))
                        .appendChild(
                                renderer.createComponent(rows.items().get(row)).getElement()));
            }
            SlotUtils.addToSlot(list, SLOT, holder);
        }
    }

    /** Renders one item again, and leaves the other rows' components as they are. */
    void refresh(int row, int key, T item) {
        // If the row has moved, all are about to be rendered again.
        if (holder != null
                && renderer != null
                && !stale
                && row < holder.getChildCount()
                && holdsKey(holder, row, key)) {
            holder.getChild(row)
                    .removeAllChildren()
                    .appendChild(renderer.createComponent(item).getElement());
        }
    }

    private static boolean holdsKeysOf(Element holder, RowIndex<?> rows, int dataRows) {
        return holder.getChildCount() == dataRows
                && IntStream.range(0, dataRows).allMatch(row -> holdsKey(holder, row, rows.keyAt(row)));
    }

    private static boolean holdsKey(Element holder, int row, int key) {
        return String.valueOf(key).equals(holder.getChild(row).getAttribute("data-key"));
    }
}
