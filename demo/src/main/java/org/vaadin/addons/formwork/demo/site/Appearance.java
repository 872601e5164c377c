package org.vaadin.addons.formwork.demo.site;

import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.Direction;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.page.ColorScheme;
import com.vaadin.flow.shared.Registration;
import com.vaadin.flow.theme.aura.Aura;
import com.vaadin.flow.theme.lumo.Lumo;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** The theme, colour scheme and direction of one UI. */
public final class Appearance implements Serializable {
    public enum Theme {
        AURA,
        LUMO,
        NONE
    }

    private final UI ui;
    private @Nullable Theme theme;
    private @Nullable Registration styleSheet;

    private Appearance(UI ui) {
        this.ui = ui;
    }

    public static Appearance of(UI ui) {
        if (ComponentUtil.getData(ui, Appearance.class) == null) {
            ComponentUtil.setData(ui, Appearance.class, new Appearance(ui));
        }
        return ComponentUtil.getData(ui, Appearance.class);
    }

    public void setTheme(Theme theme) {
        if (theme == this.theme) {
            return;
        }
        this.theme = theme;
        if (styleSheet != null) {
            styleSheet.remove();
        }
        styleSheet = switch (theme) {
            case AURA -> ui.getPage().addStyleSheet(Aura.STYLESHEET);
            case LUMO -> ui.getPage().addStyleSheet(Lumo.STYLESHEET);
            case NONE -> null;
        };
    }

    public void setDark(boolean dark) {
        ui.getPage().setColorScheme(dark ? ColorScheme.Value.DARK : ColorScheme.Value.LIGHT);
    }

    public void setRightToLeft(boolean rightToLeft) {
        ui.setDirection(rightToLeft ? Direction.RIGHT_TO_LEFT : Direction.LEFT_TO_RIGHT);
    }
}
