"""An operator's month: the folder's inputs, the preview, the issue and the documents."""
