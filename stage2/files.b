/* Reading text and writing output. */

const { O_RDONLY = 0, O_WRONLY_CREAT_EXCL = 0301, O_WRONLY_CREAT_TRUNC = 01101 }
const { STAT_MODE = 3, STAT_WORDS = 18, S_IFMT = 0170000, S_IFREG = 0100000 }
const { MODE_TEXT = 0644, MODE_PROGRAM = 0755, READ_SIZE = 0x10000 }
const { UTF8_MARK = 0xbfbbef, UTF16_MARK = 0xfeff, UTF16_SWAPPED_MARK = 0xfffe }

table SYSTEM_ERRORS {
    2, "no such file or directory",   13, "permission denied",   20, "not a directory",
    21, "is a directory",             27, "file too large",      28, "no space left on device",
    30, "read-only file system",      36, "file name too long",  0
}

/* Passes on the result of a system call, unless it is an error. */
checked(result, cause, path) {
    if (result >= 0)
        return result;
    auto reason = lookup(SYSTEM_ERRORS, -result);
    fail_with_both(cause, path, reason ? reason : join("error ", 6, digits(-result, 10)));
}

/* The path of a name that is relative to a file's folder, or absolute. */
beside(file, name) {
    auto folder_size = byte(name) == '/' ? 0 : length(file);
    while (folder_size && byte(file + folder_size - 1) != '/')
        folder_size--;
    return join(file, folder_size, name);
}

/* A file as a string, without byte-order mark and with LF for CRLF. */
read_text(path) {
    auto file = checked(system(SYS_OPEN, path, O_RDONLY, 0), "cannot read %s: %s", path);
    auto text = allocate(WORD), size = 0;
    for (auto count = 1; count;) {
        allocate(text + size + READ_SIZE + WORD - free_memory); /* the text grows in place */
        count = system(SYS_READ, file, text + size, READ_SIZE);
        size += checked(count, "cannot read %s: %s", path);
        if (size > SIZE_LIMIT)
            fail_with("%s is larger than 16 MB", path);
    }
    system(SYS_CLOSE, file, 0, 0);
    free_memory = text + align(size, WORD) + WORD;

    auto end = text + size, to = text, first_pair = *text & 0xffff;
    if (first_pair == UTF16_MARK || first_pair == UTF16_SWAPPED_MARK)
        fail_with("%s is UTF-16: save it as UTF-8", path);
    for (auto from = (*text & 0xffffff) == UTF8_MARK ? text + 3 : text; from < end; from++) {
        auto character = byte(from);
        if (character == 0)
            fail_with("%s holds a zero byte: it is UTF-16, or not text", path);
        if (character != '\r' || byte(from + 1) != '\n')
            set_byte(to++, character);
    }
    set_byte(to, 0);
    return text;
}

/* Writes a buffer and closes the file. Returns 0, or an error. */
write_and_close(file, buffer) {
    for (auto done = 0; done < buffer[BUFFER_SIZE];) {
        auto count = system(SYS_WRITE, file, buffer[BUFFER_BYTES] + done, buffer[BUFFER_SIZE] - done);
        if (count < 0)
            return count;
        done += count;
    }
    return system(SYS_CLOSE, file, 0, 0);
}

/* Replaces a regular file in one step. Anything else, such as /dev/null, is written to instead. */
write_file(path, buffer, mode) {
    auto cause = "cannot write %s: %s", status = new(STAT_WORDS), file;
    if (system(SYS_LSTAT, path, status, 0) == 0 && (status[STAT_MODE] & S_IFMT) != S_IFREG) {
        file = checked(system(SYS_OPEN, path, O_WRONLY_CREAT_TRUNC, mode), cause, path);
        return checked(write_and_close(file, buffer), cause, path);
    }
    auto temporary = beside(path, join(".minic-", 7, digits(system(SYS_GETPID, 0, 0, 0), 10)));
    file = checked(system(SYS_OPEN, temporary, O_WRONLY_CREAT_EXCL, mode), cause, path);
    auto result = system(SYS_FCHMOD, file, mode, 0);
    if (result == 0)
        result = write_and_close(file, buffer);
    if (result == 0)
        result = system(SYS_RENAME, temporary, path, 0);
    if (result < 0)
        system(SYS_UNLINK, temporary, 0, 0);
    checked(result, cause, path);
}
