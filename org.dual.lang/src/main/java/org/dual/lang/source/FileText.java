package org.dual.lang.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The text of a file, and how it was stored.
 *
 * @param text without a byte-order mark; bytes that are not valid appear as U+FFFD
 * @param firstInvalid the offset in the text of the first such bytes
 * @param invalidContent all the bytes, if some are not valid, since the text then cannot give them back
 */
public record FileText(
        String text,
        Charset charset,
        boolean byteOrderMark,
        OptionalInt firstInvalid,
        Optional<ByteBuffer> invalidContent) {
    private static final int MAX_LENGTH = 16 << 20;
    private static final String MARK = "\uFEFF";

    /** A text that was never bytes. */
    public static FileText of(String text) {
        return new FileText(text, StandardCharsets.UTF_8, false, OptionalInt.empty(), Optional.empty());
    }

    /** Reads a file, but no more of it than shows that it is too large. */
    public static FileText read(Path file) {
        if (Files.isDirectory(file)) {
            throw new UsageException(file + " is a folder, not a file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return read(in);
        } catch (IOException e) {
            throw new UsageException("cannot read " + file + ": " + reason(e));
        }
    }

    public static FileText read(InputStream in) throws IOException {
        return decode(in.readNBytes(4 * MAX_LENGTH + 8));
    }

    /** Why a file could not be read or written, without the names of Java classes. */
    public static String reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = e instanceof FileSystemException failure ? failure.getReason() : e.getMessage();
        return reason == null ? "the system refused" : reason.toLowerCase(Locale.ROOT);
    }

    public static FileText decode(byte[] bytes) {
        Charset charset = charsetOf(bytes);
        String whole = new String(bytes, charset);
        int skipped = whole.startsWith(MARK) ? 1 : 0;
        OptionalInt firstInvalid = OptionalInt.empty();
        if (whole.indexOf('\uFFFD') >= 0) {
            CharBuffer valid = CharBuffer.allocate(bytes.length);
            CharsetDecoder decoder = charset.newDecoder().onMalformedInput(CodingErrorAction.REPORT);
            if (decoder.decode(ByteBuffer.wrap(bytes), valid, true).isError()) {
                firstInvalid = OptionalInt.of(valid.position() - skipped);
            }
        }
        Optional<ByteBuffer> invalid =
                firstInvalid.isPresent() ? Optional.of(ByteBuffer.wrap(bytes)) : Optional.empty();
        return new FileText(whole.substring(skipped), charset, skipped > 0, firstInvalid, invalid);
    }

    private static Charset charsetOf(byte[] bytes) {
        int first = bytes.length < 2 ? 0 : ((bytes[0] & 0xFF) << 8) | (bytes[1] & 0xFF);
        return switch (first) {
            case 0xFEFF -> StandardCharsets.UTF_16BE;
            case 0xFFFE -> StandardCharsets.UTF_16LE;
            default -> StandardCharsets.UTF_8;
        };
    }

    public boolean isTooLarge() {
        return text.length() > MAX_LENGTH;
    }

    /** The bytes that it was read from, unless it is too large. */
    public byte[] bytes() {
        if (invalidContent.isEmpty()) {
            return encode(text);
        }
        byte[] bytes = new byte[invalidContent.get().remaining()];
        invalidContent.get().get(0, bytes);
        return bytes;
    }

    /** Another text, to be stored the same way. */
    public FileText with(String newText) {
        return newText.equals(text)
                ? this
                : new FileText(newText, charset, byteOrderMark, OptionalInt.empty(), Optional.empty());
    }

    /** Another text, stored the same way. */
    public byte[] encode(String newText) {
        return ((byteOrderMark ? MARK : "") + newText).getBytes(charset);
    }
}
