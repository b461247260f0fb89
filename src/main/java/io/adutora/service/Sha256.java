package io.adutora.service;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** The hash of files and keys. */
public final class Sha256 {
    private Sha256() {}

    public static MessageDigest newDigest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JDK has SHA-256", e);
        }
    }
}
