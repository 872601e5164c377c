package org.vaadin.addons.formwork.form;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.data.value.HasValueChangeMode;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.function.SerializableRunnable;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.vaadin.addons.formwork.field.FormField;
import org.vaadin.addons.formwork.field.internal.Arrivals;
import org.vaadin.addons.formwork.field.internal.InitialValue;
import org.vaadin.addons.formwork.internal.Elements;

/** Keeps the initial values of a form's fields up to date, and restores them. */
final class Resets implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Form form;
    private final Arrivals arrivals = new Arrivals();
    private final SerializableRunnable onRead = new OnRead();
    private boolean settleScheduled;
    private boolean discardScheduled;
    private int generation;

    Resets(Form form) {
        this.form = form;
    }

    void attached(UI ui) {
        settleScheduled = false;
        if (arrivals.isNew(ui)) {
            offerAll();
        }
        settleBeforeResponse();
    }

    void settleBeforeResponse() {
        if (form.isAttached() && !settleScheduled) {
            settleScheduled = true;
            Elements.beforeResponse(form.getElement(), new Settle());
        }
    }

    /** Changes with each reset and each read by a Binder, after which the screen is no longer what was submitted. */
    int generation() {
        return generation;
    }

    private void startOver() {
        generation++;
        form.error.clear();
        if (form.isAttached() && !discardScheduled) {
            discardScheduled = true;
            settleBeforeResponse();
        }
    }

    void noteAll() {
        fields().forEach(member -> member.initial().note());
    }

    private void offerAll() {
        fields().forEach(member -> member.initial().offer());
    }

    /** The fields, each with its Binder watched. */
    private List<Member> fields() {
        List<Member> fields = Members.of(form).fields();
        for (Member member : fields) {
            member.initial().followBinder();
            member.initial().onRead(onRead);
            if (!(member.component() instanceof FormField)) {
                member.place()
                        .element()
                        .setAttribute("data-server-reset", true)
                        .setAttribute("data-eager", sendsWhileTyped(member));
            }
        }
        return fields;
    }

    private static boolean sendsWhileTyped(Member member) {
        return member.component() instanceof HasValueChangeMode field
                && field.getValueChangeMode() != ValueChangeMode.ON_CHANGE
                && field.getValueChangeMode() != ValueChangeMode.ON_BLUR;
    }

    private void noteNewFields(List<Member> fields) {
        fields.stream()
                .map(Member::initial)
                .filter(initial -> !initial.isKnown())
                .forEach(InitialValue::note);
    }

    /** A listener that throws does not keep the other fields from being reset. */
    void reset(boolean fromClient) {
        startOver();
        List<Member> fields = fields();
        if (form.isAttached()) {
            noteNewFields(fields);
        }
        List<RuntimeException> failures = new ArrayList<>();
        Consumer<Member> reset = member -> {
            try {
                member.reset(fromClient);
            } catch (RuntimeException e) {
                failures.add(e);
            }
        };
        // The parts of a field go first, so that the whole has the last word.
        fields.reversed().stream().filter(Member::nested).forEach(reset);
        Map<Member, List<?>> restored = new LinkedHashMap<>();
        fields.stream().filter(member -> !member.nested()).forEach(member -> {
            reset.accept(member);
            restored.put(member, stateOf(member));
        });
        // A later field's listener may have changed or unlocked an earlier one, as a country empties its city.
        restored.forEach((member, state) -> {
            if (!state.equals(stateOf(member)) || member.initial().fellShort()) {
                reset.accept(member);
            }
        });
        if (!failures.isEmpty()) {
            throw failures.getFirst();
        }
    }

    private static List<?> stateOf(Member member) {
        return Arrays.asList(
                member.field().getValue(),
                member.field().isReadOnly(),
                member.place().isEnabled());
    }

    /** Another record is on screen, also in the fields that the application fills by hand. */
    private final class OnRead implements SerializableRunnable {
        private static final long serialVersionUID = 1L;

        @Override
        public void run() {
            startOver();
            for (Member member : fields()) {
                FieldError.remove(member.component());
                member.initial().offer();
            }
            settleBeforeResponse();
        }
    }

    private final class Settle implements SerializableRunnable {
        private static final long serialVersionUID = 1L;

        @Override
        public void run() {
            settleScheduled = false;
            if (discardScheduled) {
                // Text that a field of Vaadin's has not sent yet would otherwise stay, and go to the next record.
                form.getElement().executeJs("Vaadin.Formwork.discard(this)");
                discardScheduled = false;
            }
            List<Member> fields = fields();
            fields.forEach(member -> member.initial().settle());
            noteNewFields(fields);
        }
    }
}
