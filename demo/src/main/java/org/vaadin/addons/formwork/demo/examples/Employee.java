package org.vaadin.addons.formwork.demo.examples;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Past;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.Set;
import org.jspecify.annotations.Nullable;

public class Employee implements Serializable {
    @NotBlank
    private String name = "";

    @Past
    private @Nullable LocalDate birthday;

    private @Nullable String team;

    @NotNull
    @SuppressWarnings("MultipleNullnessAnnotations") // Null until it is filled in, and then not valid.
    private @Nullable LocalDate firstDay;

    private @Nullable LocalDate lastDay;
    private Set<String> skills = Set.of();
    private boolean remote;

    public Employee() {}

    Employee(String name, String birthday, String team, String firstDay) {
        this.name = name;
        this.birthday = LocalDate.parse(birthday);
        this.team = team;
        this.firstDay = LocalDate.parse(firstDay);
    }

    boolean startsBeforeLeaving() {
        return firstDay == null || lastDay == null || firstDay.isBefore(lastDay);
    }

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    public @Nullable LocalDate getBirthday() {
        return birthday;
    }

    public void setBirthday(@Nullable LocalDate birthday) {
        this.birthday = birthday;
    }

    public @Nullable String getTeam() {
        return team;
    }

    public void setTeam(@Nullable String team) {
        this.team = team;
    }

    public @Nullable LocalDate getFirstDay() {
        return firstDay;
    }

    public void setFirstDay(@Nullable LocalDate firstDay) {
        this.firstDay = firstDay;
    }

    public @Nullable LocalDate getLastDay() {
        return lastDay;
    }

    public void setLastDay(@Nullable LocalDate lastDay) {
        this.lastDay = lastDay;
    }

    public Set<String> getSkills() {
        return skills;
    }

    public void setSkills(Set<String> skills) {
        this.skills = skills;
    }

    public boolean isRemote() {
        return remote;
    }

    public void setRemote(boolean remote) {
        this.remote = remote;
    }
}
