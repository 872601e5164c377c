package org.vaadin.addons.formwork.form;

import com.vaadin.flow.component.ClickEvent;
import com.vaadin.flow.component.ClickNotifier;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentEventListener;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.HasEnabled;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.vaadin.addons.formwork.internal.FlowInternals;

/** The components whose click submits a form. */
final class SubmitButtons implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Form form;
    private final List<Component> buttons = new ArrayList<>();

    SubmitButtons(Form form) {
        this.form = form;
    }

    <C extends Component> Registration add(ClickNotifier<C> button) {
        if (!(button instanceof Component component)) {
            return button.addClickListener(new Click<>(form));
        }
        if (buttons.contains(component)) {
            return Registration.combine();
        }
        return Registration.combine(
                button.addClickListener(new Click<>(form)), Registration.addAndRemove(buttons, component));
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
            if (!event.isFromClient() || !submitsByItself(event.getSource().getElement())) {
                form.start(event.isFromClient(), event.getSource(), null);
            }
        }

        private boolean submitsByItself(Element button) {
            return button.getTag().equals("button")
                    && Objects.requireNonNullElse(button.getAttribute("type"), "submit")
                            .equals("submit")
                    && Place.of(button).belongsTo(form)
                    && form.getUI().filter(FlowInternals::hasBrowser).isPresent();
        }
    }
}
