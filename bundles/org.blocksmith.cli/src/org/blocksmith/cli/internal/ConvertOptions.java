package org.blocksmith.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What the command line of {@code convert} says.
 *
 * @param choices the values of the output format's options
 * @param output the one file to write
 * @param folder the folder to write all files into
 */
public record ConvertOptions(
        List<String> inputs,
        String to,
        Optional<String> from,
        Map<String, String> choices,
        boolean strict,
        boolean clean,
        boolean removesComments,
        Optional<Path> output,
        Optional<Path> folder) {}
