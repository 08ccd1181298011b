package org.blocksmith.tests.model;

import java.io.IOException;
import java.nio.file.Path;
import org.blocksmith.model.InputException;
import org.blocksmith.model.TextFile;

/** A process that saves two versions of a file in turn, until it is killed or fails. */
public final class Saver {
    private static final int SAVES = 2000;

    private Saver() {}

    static String version(int number) {
        return (number % 2 == 0 ? "even\n" : "odd\n").repeat(400_000);
    }

    public static void main(String[] arguments) {
        try {
            for (int save = 1; save < SAVES; save++) {
                TextFile.of(version(save)).write(Path.of(arguments[0]));
                System.out.println("saved");
            }
        } catch (IOException e) {
            System.out.println(InputException.describe(arguments[0], e));
        }
    }
}
