package org.openapiinterfaces.cli;

/** Starts the command. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        WarmUp.start();
        System.exit(new Command(Console.ofProcess()).run(args));
    }
}
