package org.vaadin.addons.formwork;

import com.vaadin.browserless.BrowserlessTest;
import com.vaadin.browserless.ComponentTesterPackages;
import com.vaadin.browserless.ViewPackages;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.internal.nodefeature.ElementListenerMap;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.vaadin.addons.formwork.bridge.internal.Wire;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** A mock UI, and the messages of a browser that does not play by the rules. */
@ViewPackages(classes = UiTest.class)
@ComponentTesterPackages("org.vaadin.addons.formwork.testing")
public abstract class UiTest extends BrowserlessTest {

    protected <C extends Component> C show(C component) {
        UI.getCurrent().setLocale(Locale.US);
        UI.getCurrent().add(component);
        roundTrip();
        return component;
    }

    protected static void fire(Component component, String event, Object detail) {
        ObjectNode data = JsonMapper.shared()
                .createObjectNode()
                .set(Wire.DETAIL, JsonMapper.shared().valueToTree(detail));
        component
                .getElement()
                .getNode()
                .getFeature(ElementListenerMap.class)
                .fireEvent(new com.vaadin.flow.dom.DomEvent(component.getElement(), event, data));
    }

    /** Sends the next edit of the state named "value". */
    protected static void edit(Component component, String json) {
        int number = component.getElement().getProperty(Wire.ackProperty("value"), 0) + 1;
        fire(component, Wire.editEvent("value"), number + ":" + json);
    }

    protected static String snapshot(Component component) {
        return component.getElement().getProperty(Wire.snapshotProperty("value"));
    }

    protected static <V> List<HasValue.ValueChangeEvent<V>> eventsOf(HasValue<?, V> field) {
        List<HasValue.ValueChangeEvent<V>> events = new ArrayList<>();
        field.addValueChangeListener(events::add);
        return events;
    }

    @SuppressWarnings("unchecked")
    public static <T> T restored(T object) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
                out.writeObject(object);
            }
            return (T) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        } catch (IOException | ClassNotFoundException e) {
            throw new AssertionError(e);
        }
    }

    /** A bean with one property of any type. */
    public static final class Holder<V> implements Serializable {
        public V value;

        public Holder(V value) {
            this.value = value;
        }

        public V get() {
            return value;
        }

        public void set(V value) {
            this.value = value;
        }
    }
}
