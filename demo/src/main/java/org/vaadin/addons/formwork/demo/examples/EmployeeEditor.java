package org.vaadin.addons.formwork.demo.examples;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.confirmdialog.ConfirmDialog;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.orderedlayout.VerticalLayout;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.tabs.TabSheet;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.binder.BeanValidationBinder;
import com.vaadin.flow.data.binder.Binder;
import java.util.List;
import org.vaadin.addons.formwork.checkbox.Checkbox;
import org.vaadin.addons.formwork.checklist.Checklist;
import org.vaadin.addons.formwork.date.DateInput;
import org.vaadin.addons.formwork.form.Form;
import org.vaadin.addons.formwork.form.SubmitEvent;

public class EmployeeEditor extends Div {
    private final List<Employee> employees = List.of(
            new Employee("Ada", "1985-12-10", "Design", "2019-03-01"),
            new Employee("Bob", "1990-07-04", "Sales", "2022-09-15"));
    private final Grid<Employee> grid = new Grid<>();
    private final Binder<Employee> binder = new BeanValidationBinder<>(Employee.class);
    private final Dialog dialog = new Dialog("Edit employee");
    private final Button save = new Button("Save");
    private Employee edited = employees.getFirst();

    public EmployeeEditor() {
        grid.setItems(employees);
        grid.addColumn(Employee::getName).setHeader("Name");
        grid.addColumn(Employee::getBirthday).setHeader("Birthday").setAutoWidth(true);
        grid.addComponentColumn(employee -> new Button("Edit " + employee.getName(), event -> edit(employee)))
                .setHeader("Action")
                .setAutoWidth(true);
        grid.setAllRowsVisible(true);

        var form = createForm();
        form.setBinder(binder, Employee::new);
        form.addSubmitButton(save);
        form.addSubmitListener(this::save);
        save.setDisableOnClick(true);
        save.addThemeVariants(ButtonVariant.PRIMARY);

        var revert = new Button("Revert", event -> form.reset());
        dialog.add(form);
        dialog.getFooter().add(new Button("Close", event -> close()), revert, save);
        dialog.addDialogCloseActionListener(event -> close());
        add(grid);
    }

    private Form createForm() {
        var name = new TextField("Name");
        var birthday = new DateInput("Birthday");
        var team = new Select<>("Team", List.of("Design", "Sales", "Support"));
        var firstDay = new DateInput("First day");
        var lastDay = new DateInput("Last day");
        var skills = new Checklist<>("Skills", "Java", "SQL", "Finnish");
        var remote = new Checkbox("Works remotely");
        binder.bind(name, "name");
        binder.bind(birthday, "birthday");
        binder.bind(team, "team");
        binder.bind(firstDay, "firstDay");
        binder.bind(lastDay, "lastDay");
        binder.bind(skills, "skills");
        binder.bind(remote, "remote");
        binder.withValidator(Employee::startsBeforeLeaving, "The first day must be before the last");

        var tabs = new TabSheet();
        tabs.add("Person", new VerticalLayout(name, birthday, team));
        tabs.add("Contract", new VerticalLayout(firstDay, lastDay, skills, remote));
        var form = new Form(tabs);
        form.setFieldName(name, "name");
        return form;
    }

    private void edit(Employee employee) {
        edited = employee;
        binder.readBean(employee);
        save.setEnabled(true);
        dialog.open();
    }

    private void save(SubmitEvent event) {
        var name = event.getValues().get("name", String.class);
        if (employees.stream()
                .anyMatch(other -> !other.equals(edited) && other.getName().equals(name))) {
            event.refuse("name", "That name is taken");
        } else if (binder.writeBeanIfValid(edited)) {
            grid.getDataProvider().refreshItem(edited);
            dialog.close();
        }
    }

    private void close() {
        if (binder.hasChanges()) {
            new ConfirmDialog(
                            "Unsaved changes",
                            "Close without saving?",
                            "Discard",
                            event -> dialog.close(),
                            "Keep editing",
                            event -> {})
                    .open();
        } else {
            dialog.close();
        }
    }
}
