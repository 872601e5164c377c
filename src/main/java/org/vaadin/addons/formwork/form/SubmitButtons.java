package org.vaadin.addons.formwork.form;

import com.vaadin.flow.component.ClickEvent;
import com.vaadin.flow.component.ClickNotifier;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentEventListener;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.HasEnabled;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The components whose click submits a form. */
final class SubmitButtons implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Form form;
    private final List<Component> buttons = new ArrayList<>();

    SubmitButtons(Form form) {
        this.form = form;
    }

    <C extends Component> Registration add(ClickNotifier<C> button) {
        Registration clicks = button.addClickListener(new Click<>(form));
        return button instanceof Component component
                ? Registration.combine(clicks, Registration.addAndRemove(buttons, component))
                : clicks;
    }

    /** The one that Enter stands for, as in a native form. */
    Optional<Component> first() {
        return buttons.stream()
                .filter(button -> button.isAttached() && ComponentUtil.isEffectivelyVisible(button))
                .findFirst();
    }

    /** Disables or enables a button that has setDisableOnClick, and leaves any other as it is. */
    static void setEnabledIfSelfDisabling(Component button, boolean enabled) {
        if (button.getElement().hasAttribute("disableonclick") && button instanceof HasEnabled hasEnabled) {
            hasEnabled.setEnabled(enabled);
        }
    }

    private record Click<C extends Component>(Form form) implements ComponentEventListener<ClickEvent<C>> {
        @Override
        public void onComponentEvent(ClickEvent<C> event) {
            form.start(event.isFromClient(), event.getSource(), null);
        }
    }
}
