package org.vaadin.addons.formwork.testing;

import com.vaadin.browserless.MetaKeys;
import com.vaadin.browserless.Tests;
import org.vaadin.addons.formwork.bridge.Serializer;
import org.vaadin.addons.formwork.checkbox.CheckState;
import org.vaadin.addons.formwork.checkbox.Checkbox;

/** Clicks a {@link Checkbox} as a user would. */
@Tests(Checkbox.class)
public class CheckboxTester extends FieldTester<Checkbox> {
    private static final Serializer<CheckState> STATES =
            Serializer.of(CheckState.class).withoutModules();

    /** Wraps a checkbox. */
    public CheckboxTester(Checkbox checkbox) {
        super(checkbox);
    }

    /** The state that the user sees. */
    public CheckState getState() {
        return read("value", STATES);
    }

    @Override
    public void click(int button, MetaKeys metaKeys) {
        ensureComponentIsUsable();
        if (button == 0) {
            send(
                    STATES,
                    switch (getState()) {
                        case CHECKED -> CheckState.UNCHECKED;
                        case UNCHECKED -> getComponent().isTriState() ? CheckState.MIXED : CheckState.CHECKED;
                        case MIXED -> CheckState.CHECKED;
                    });
        }
        if (isUsable()) {
            super.click(button, metaKeys);
        }
    }
}
