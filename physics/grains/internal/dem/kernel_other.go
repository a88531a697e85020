//go:build !amd64 || purego

package dem

func fastest() kernel { return portable }
