package org.vaadin.addons.formwork.checkbox;

import com.vaadin.flow.component.AbstractField.ComponentValueChangeEvent;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.HasValue.ValueChangeListener;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.dom.ElementEffect;
import com.vaadin.flow.dom.SignalBinding;
import com.vaadin.flow.function.SerializableBiConsumer;
import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.function.SerializableRunnable;
import com.vaadin.flow.signals.BindingActiveException;
import com.vaadin.flow.signals.Signal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.formwork.internal.Elements;

/** Keeps a checkbox's mixed state and a signal in step. */
final class IndeterminateBinding
        implements SerializableBiConsumer<Element, Boolean>,
                ValueChangeListener<ComponentValueChangeEvent<Checkbox, @Nullable Boolean>>,
                SerializableRunnable {
    private static final long serialVersionUID = 1L;

    private final Checkbox box;
    private final Signal<Boolean> signal;
    private final @Nullable SerializableConsumer<Boolean> writeCallback;

    private IndeterminateBinding(
            Checkbox box, Signal<Boolean> signal, @Nullable SerializableConsumer<Boolean> writeCallback) {
        this.box = box;
        this.signal = Objects.requireNonNull(signal, "Signal cannot be null");
        this.writeCallback = writeCallback;
    }

    static SignalBinding<Boolean> bind(
            Checkbox box, Signal<Boolean> signal, @Nullable SerializableConsumer<Boolean> writeCallback) {
        if (ComponentUtil.getData(box, IndeterminateBinding.class) != null) {
            throw new BindingActiveException();
        }
        IndeterminateBinding binding = new IndeterminateBinding(box, signal, writeCallback);
        ComponentUtil.setData(box, IndeterminateBinding.class, binding);
        box.addValueChangeListener(binding);
        return ElementEffect.bind(box.getElement(), signal, binding);
    }

    @Override
    public void accept(Element element, Boolean mixed) {
        box.setIndeterminate(Boolean.TRUE.equals(mixed));
    }

    @Override
    public void valueChanged(ComponentValueChangeEvent<Checkbox, @Nullable Boolean> event) {
        if (box.isIndeterminate() != Boolean.TRUE.equals(signal.peek())) {
            if (writeCallback != null) {
                writeCallback.accept(box.isIndeterminate());
            }
            // Not at once: a later listener may change what the signal is computed from.
            Elements.beforeResponse(box.getElement(), this);
        }
    }

    @Override
    public void run() {
        accept(box.getElement(), signal.peek());
    }
}
