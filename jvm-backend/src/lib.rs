//! IR to class files and jars.
