package org.vaadin.addons.formwork.form;

import java.io.Serializable;
import java.time.LocalDate;

/** A bean that counts what is written to it. */
final class Person implements Serializable {
    String name;
    LocalDate from;
    LocalDate to;
    boolean active;
    int writes;

    Person() {}

    Person(String name, int year, boolean active) {
        this.name = name;
        this.from = LocalDate.of(year, 1, 1);
        this.to = LocalDate.of(year, 12, 31);
        this.active = active;
    }

    void setName(String name) {
        this.name = name;
        writes++;
    }

    void setFrom(LocalDate from) {
        this.from = from;
        writes++;
    }

    void setTo(LocalDate to) {
        this.to = to;
        writes++;
    }

    void setActive(boolean active) {
        this.active = active;
        writes++;
    }

    @Override
    public String toString() {
        return name + " " + from + " " + to + " " + active;
    }
}
