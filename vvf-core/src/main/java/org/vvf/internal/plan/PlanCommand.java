package org.vvf.internal.plan;

/**
 * The command that gives a plan again.
 *
 * @param text as a shell takes it
 * @param givesFleet whether it has {@code --fleet}, of which one class leaves no trace in the
 *     scenario
 */
public record PlanCommand(String text, boolean givesFleet) {}
